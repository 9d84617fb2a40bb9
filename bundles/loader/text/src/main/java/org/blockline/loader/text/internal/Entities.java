package org.blockline.loader.text.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The character entities of HTML 3.2, with which GML and Pajek spell what ASCII lacks. */
final class Entities {
    private static final Pattern ENTITY =
            Pattern.compile("&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|([A-Za-z0-9]{2,6}));");
    private static final List<String> MARKUP = List.of("amp", "quot", "apos", "lt", "gt");
    private static final int FIRST_LATIN = 0xA0;
    private static final List<String> LATIN =
            List.of(("nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo"
                            + " not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12"
                            + " frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave"
                            + " Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc"
                            + " Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc"
                            + " euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave"
                            + " uacute ucirc uuml yacute thorn yuml")
                    .split(" "));

    private Entities() {}

    /** The text with its entities replaced. Whatever only looks like one stays. */
    static String decode(String text) {
        if (text.indexOf('&') < 0) {
            return text;
        }
        return ENTITY.matcher(text).replaceAll(match -> {
            int code = match.group(3) != null
                    ? named(match.group(3))
                    : match.group(1) != null ? Integer.parseInt(match.group(1)) : Integer.parseInt(match.group(2), 16);
            return Matcher.quoteReplacement(
                    Character.isValidCodePoint(code) ? Character.toString(code) : match.group());
        });
    }

    private static int named(String name) {
        if (MARKUP.contains(name)) {
            return "&\"'<>".charAt(MARKUP.indexOf(name));
        }
        return LATIN.contains(name) ? FIRST_LATIN + LATIN.indexOf(name) : -1;
    }
}
