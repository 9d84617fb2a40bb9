package org.blockline.blocks.profile.internal;

import org.blockline.blocks.BlockFinder;
import org.blockline.contracts.BlockFinderContract;

class ProfileFinderTest extends BlockFinderContract {
    @Override
    protected BlockFinder finder() {
        return new ProfileFinder();
    }
}
