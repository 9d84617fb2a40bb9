package org.blockline.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArgumentsTest {
    @TempDir
    Path folder;

    @Test
    void takesBothFormsOfTheFlagFromAnyPlace() {
        Arguments arguments = Arguments.parse(List.of("--plugins", ".", "shell", "--plugins=" + folder));

        assertThat(arguments).isEqualTo(new Arguments(List.of(Path.of("."), folder), List.of("shell")));
        assertThat(arguments.asksForShell()).isTrue();
    }

    @Test
    void leavesWhatFollowsTwoHyphens() {
        List<String> words = List.of("detect", "--", "--plugins", "shell");

        assertThat(Arguments.parse(words)).isEqualTo(new Arguments(List.of(), words));
    }

    @Test
    void refusesAFileOrNothingInPlaceOfAFolder() throws IOException {
        Path jar = Files.createFile(folder.resolve("a.jar"));

        assertThatThrownBy(() -> Arguments.parse(List.of("--plugins", jar.toString())))
                .hasMessageContaining("this is a file");
        assertThatThrownBy(() -> Arguments.parse(List.of("services", "--plugins")))
                .hasMessageContaining("needs the folder");
    }
}
