package com.example.ordering;

import org.blockline.contracts.PartitionerContract;
import org.blockline.partitioner.Partitioner;

class LabelPropagationTest extends PartitionerContract {
    @Override
    protected Partitioner partitioner() {
        return new LabelPropagation();
    }
}
