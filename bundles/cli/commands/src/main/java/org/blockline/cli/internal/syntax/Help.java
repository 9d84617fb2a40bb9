package org.blockline.cli.internal.syntax;

import java.util.Map;
import org.blockline.cli.internal.terminal.Table;
import org.blockline.cli.internal.terminal.Text;

/** The help pages. */
public final class Help {
    private Help() {}

    /** The page of the program, given the line of each command. */
    public static String overview(Map<String, String> commands, int width) {
        Table table = Table.wrapping(width);
        commands.forEach(table::row);
        table.row("shell", "A live container, with these commands and Gogo's.");
        Table flags = Table.wrapping(width)
                .row("--plugins DIR", Flag.PLUGINS.help())
                .row("-h, --help", "Show this help. After a command: its flags and the installed stages.")
                .row("-V, --version", "Show the version.");
        return """
                Usage: blockline COMMAND [FLAGS]

                Finds how many communities a network has, which they are, and shows why.

                Commands:
                """ + table + "\nFlags:\n" + flags + """

                Examples:
                  blockline detect network.gml
                  blockline detect links.csv -o communities.csv -o report.html
                  blockline compare network.gml --optimizer multilevel,spectral --seeds 5

                Exit status: 0 done, 2 bad input or usage, 1 a fault, 130 interrupted.
                """;
    }

    /** The page of one command, up to the list of installed stages. */
    public static String of(String command, Syntax syntax, int width) {
        StringBuilder page = new StringBuilder(("Usage: blockline " + command + " " + syntax.operands()).strip());
        page.append(" [FLAGS]\n");
        for (String paragraph : syntax.description()) {
            page.append('\n').append(Text.paragraph(paragraph, width));
        }
        Table table = Table.wrapping(width);
        for (Syntax.Section section : syntax.sections()) {
            table.heading(section.heading() + ":");
            for (Flag flag : section.flags()) {
                table.row(String.join(", ", flag.names()) + " " + flag.label(), flag.help());
            }
        }
        return page.append(table).toString();
    }
}
