package org.blockline.cli.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.blockline.model.InputException;

class ArgumentsTest {
    private static final Syntax SYNTAX = new Syntax("", List.of(), List.of(Syntax.OUTPUT, Syntax.METHOD), List.of());

    @Provide
    Arbitrary<List<String>> lines() {
        return Arbitraries.of(
                        "a",
                        "b c",
                        "",
                        "@a",
                        "\"a\"",
                        "${a}",
                        "x=1",
                        "-",
                        "--",
                        "-5",
                        "-o",
                        "--output",
                        "--json",
                        "--seed",
                        "--set",
                        "--seed=2",
                        "--other")
                .list()
                .ofMaxSize(5);
    }

    private static List<Object> outcome(Supplier<Arguments> parsing) {
        try {
            Arguments arguments = parsing.get();
            return List.of(
                    arguments.operands(),
                    Stream.of(Flag.values())
                            .filter(arguments::has)
                            .map(flag -> Map.of(flag, arguments.all(flag)))
                            .toList());
        } catch (InputException e) {
            return List.of(e.getMessage());
        }
    }

    @Property(seed = "2", tries = 1000)
    void theShortCutAgreesWithTheParser(@ForAll("lines") List<String> words) {
        assertThat(outcome(() -> Arguments.parse("detect", SYNTAX, words)))
                .isEqualTo(outcome(() -> Parser.parse("detect", SYNTAX, words)));
    }
}
