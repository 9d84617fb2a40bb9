package org.blockline.cli.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.blockline.pipeline.ServiceInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
    private final Advice advice = new Advice(() -> List.of(
            new ServiceInfo("optimizer", "mine", "", "", List.of(), List.of()),
            new ServiceInfo("loader", "table", "", "", List.of(), List.of())));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Use --negative drop, or --negative absolute.     | Use <negative:drop>, or <negative:absolute>.
            --effort best finds more                         | <effort:best> finds more
            --weight chooses another; --unweighted none.     | <weight> chooses another; <unweighted:true> none.
            as in --source 1 --target 2.                     | as in <source:1> <target:2>.
            (--communities K) or --encoding windows-1252.    | (<communities:K>) or <encoding:windows-1252>.
            --set table.layout=links reads links             | <set:table.layout=links> reads links
            --optimizer mine, --format table, --blocks mine  | <optimizer:mine>, <format:table>, <blocks> mine
            for --weight "a --points b" only                 | for <weight:a --points b> only
            the node "x --points" or 'y --points' isn't here | the node "x --points" or 'y --points' isn't here
            a--points, --pointless and --points.csv          | a--points, --pointless and --points.csv
            """)
    void findsFlagsWithTheirValuesAndLeavesOtherTextAlone(String sentence, String marked) {
        StringBuilder shown = new StringBuilder();
        for (JsonElement part : advice.parts(sentence)) {
            if (part instanceof JsonObject flag) {
                String value = flag.has("value") ? ":" + flag.get("value").getAsString() : "";
                shown.append("<" + flag.get("flag").getAsString() + value + ">");
            } else {
                shown.append(part.getAsString());
            }
        }
        assertThat(shown).hasToString(marked);
    }
}
