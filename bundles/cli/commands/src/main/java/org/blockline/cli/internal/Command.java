package org.blockline.cli.internal;

import org.blockline.cli.internal.syntax.Syntax;

/** One command. It reports a fault by throwing. */
interface Command {
    Syntax syntax();

    void run(Invocation invocation);
}
