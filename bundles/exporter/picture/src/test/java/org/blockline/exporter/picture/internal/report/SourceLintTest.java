package org.blockline.exporter.picture.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.jscomp.CheckLevel;
import com.google.javascript.jscomp.CommandLineRunner;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.DiagnosticGroups;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import com.helger.css.ECSSVersion;
import com.helger.css.decl.CSSDeclaration;
import com.helger.css.decl.CSSSelectorSimpleMember;
import com.helger.css.decl.CSSStyleRule;
import com.helger.css.decl.CascadingStyleSheet;
import com.helger.css.decl.visit.CSSVisitor;
import com.helger.css.decl.visit.DefaultCSSVisitor;
import com.helger.css.property.ECSSProperty;
import com.helger.css.reader.CSSReader;
import com.helger.css.reader.CSSReaderSettings;
import com.helger.css.reader.errorhandler.ThrowingCSSParseErrorHandler;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blockline.contracts.Portraits;
import org.blockline.contracts.Results;
import org.blockline.exporter.picture.internal.figure.AlluvialPanel;
import org.blockline.support.colour.Palette;
import org.junit.jupiter.api.Test;

/** Lints the report's script with the Closure Compiler and its styles with ph-css, so the build needs no Node.js. */
class SourceLintTest {
    /** Standard properties that ph-css does not know yet. */
    private static final Set<String> NEWER_PROPERTIES = Set.of(
            "accent-color",
            "color-scheme",
            "gap",
            "pointer-events",
            "scroll-margin-top",
            "stroke",
            "stroke-width",
            "user-select");

    static {
        // ph-css logs through SLF4J, which would warn that nobody listens.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
    }

    @Test
    void theScriptPassesTheTypeChecksAndTheStyleChecks() throws IOException {
        List<SourceFile> sources = new ArrayList<>();
        for (String name : Report.SCRIPTS) {
            sources.add(SourceFile.fromCode(name, Template.source(name)));
        }
        // One planted fault shows that the checks ran to the end.
        sources.add(SourceFile.fromCode("planted.js", "/** @fileoverview A wrong type. */ clamp('one', 2, 3);"));
        assertThat(scriptFindings(sources)).singleElement().asString().startsWith("planted.js");
    }

    @Test
    void theScriptNeverReadsTextAsMarkupOrCode() throws IOException {
        for (String name : Report.SCRIPTS) {
            assertThat(Template.source(name))
                    .as(name)
                    .doesNotContain(
                            "innerHTML", "outerHTML", "insertAdjacentHTML", "document.write", "eval(", "</script");
        }
    }

    @Test
    void theStylesParseAndAreAllUsed() throws IOException {
        StringBuilder users = new StringBuilder(Template.source("page.html"))
                .append(Fragments.chart(new AlluvialPanel(Results.tracking()), 400, 300))
                .append(new CommunityTable(Portraits.steered(), Palette.of(Portraits.steered())).markup());
        for (String name : Report.SCRIPTS) {
            users.append(Template.source(name));
        }
        assertThat(styleFindings(Template.source("report.css"), users.toString()))
                .isEmpty();
    }

    @Test
    void theLinterOfStylesFindsFaults() {
        assertThat(styleFindings(".used { colour: red } #unused { color: red }", "class=\"used\""))
                .containsExactlyInAnyOrder("unknown property colour", "unused selector #unused");
        assertThat(styleFindings("p { color: red", "")).isNotEmpty();
    }

    private static List<String> scriptFindings(List<SourceFile> sources) throws IOException {
        CompilerOptions options = new CompilerOptions();
        WarningLevel.VERBOSE.setOptionsForWarningLevel(options);
        options.setLanguage(CompilerOptions.LanguageMode.ECMASCRIPT_2021);
        options.setChecksOnly(true);
        options.setWarningLevel(DiagnosticGroups.LINT_CHECKS, CheckLevel.WARNING);
        options.setWarningLevel(DiagnosticGroups.UNUSED_LOCAL_VARIABLE, CheckLevel.WARNING);
        options.setWarningLevel(DiagnosticGroups.ACCESS_CONTROLS, CheckLevel.WARNING);
        List<SourceFile> externs = CommandLineRunner.getBuiltinExterns(CompilerOptions.Environment.BROWSER);
        Compiler compiler = new Compiler(new PrintStream(OutputStream.nullOutputStream()));
        compiler.compile(externs, sources, options);
        return Stream.concat(compiler.getErrors().stream(), compiler.getWarnings().stream())
                .map(finding ->
                        finding.getSourceName() + ":" + finding.getLineNumber() + " " + finding.getDescription() + "\n")
                .toList();
    }

    private static List<String> styleFindings(String css, String users) {
        List<String> findings = new ArrayList<>();
        CSSReaderSettings settings = new CSSReaderSettings()
                .setCSSVersion(ECSSVersion.LATEST)
                .setCustomErrorHandler(new ThrowingCSSParseErrorHandler())
                .setCustomExceptionHandler(fault -> findings.add(fault.getMessage()));
        CascadingStyleSheet sheet = CSSReader.readFromStringReader(css, settings);
        if (sheet == null) {
            return findings;
        }
        CSSVisitor.visitCSS(sheet, new DefaultCSSVisitor() {
            @Override
            public void onDeclaration(CSSDeclaration declaration) {
                String name = declaration.getProperty();
                if (!name.startsWith("--")
                        && !NEWER_PROPERTIES.contains(name)
                        && ECSSProperty.getFromNameOrNull(name) == null) {
                    findings.add("unknown property " + name);
                }
            }

            @Override
            public void onBeginStyleRule(CSSStyleRule rule) {
                rule.getAllSelectors()
                        .forEach(selector -> selector.getAllMembers().forEach(member -> {
                            if (member instanceof CSSSelectorSimpleMember simple
                                    && (simple.isClass() || simple.isHash())
                                    && !Pattern.compile("[\"'.#]"
                                                    + simple.getValue().substring(1) + "[\"']")
                                            .matcher(users)
                                            .find()) {
                                findings.add("unused selector " + simple.getValue());
                            }
                        }));
            }
        });
        return findings;
    }
}
