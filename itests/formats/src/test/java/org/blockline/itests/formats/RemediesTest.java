package org.blockline.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.blockline.model.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each message's advice is followed, and must give what the message promises. */
class RemediesTest {
    private static final String SITES =
            "site,habitat,a,b,c,d,e,f/s,bog,1,0,0,2,0,0/s,bog,0,3,0,0,1,0/t,fen,0,0,1,0,0,1/t,fen,0,0,0,0,0,1";
    private static final String HIGH_SITES =
            "site,height_m,a,b,c,d,e/s,900,1,0,0,0,0/t,950,0,1,0,0,0/u,910,0,0,1,0,0/v,990,0,0,0,1,0/w,920,0,0,0,0,1/x,930,1,0,0,0,0";
    private static final String PRODUCTS = "product,category,maker/a,x,m/b,x,n/c,x,m/d,x,n/e,y,m/f,y,n/g,y,m/h,y,o";

    private final Cases cases = new Cases();

    static Stream<Arguments> advice() {
        return Stream.of(
                Arguments.of(SITES, "", "--set table.id=none", "10/7 two-mode"),
                Arguments.of(SITES, "", "--source 1 --target 2", "4/2"),
                Arguments.of(HIGH_SITES, "", "--set table.attributes=2", "11/6 two-mode"),
                Arguments.of(",p,q,r/a,.5,-.2,.1/b,.3,.4,.7", "", "--points", "2/0"),
                Arguments.of(",p,q,r/a,.5,-.2,.1/b,.3,.4,.7", "", "--bipartite", "5/5 two-mode"),
                Arguments.of(",a,b,c/a,0,1,0/b,1,0,1", "", "--bipartite", "5/3 two-mode"),
                Arguments.of("0 1 2/1 0 3/2 3 0", "", "--set table.layout=links", "4/1"),
                Arguments.of("from,to/p,a;b/q,b;c/r,c;a", "", "--set table.layout=links", "6/3"),
                Arguments.of("from,to/a,b/# a,c/b,c", "", "--set table.comments=false", "4/3"),
                Arguments.of("user,item/u1,i1/u2,i1/u3,i2/u4,i3", "", "--no-header", "9/5"),
                Arguments.of("user,item/1,1/2,1/3,2/4,3", "", "--bipartite", "7/4 two-mode"),
                Arguments.of("a,b/c,d/d,e", "", "--header", "3/2"),
                Arguments.of("a b/b c d e/c a", "", "--set table.layout=neighbours", "5/5"),
                Arguments.of("from,to,amount/a,b,0/b,c,2", "", "--weight amount", "3/1"),
                Arguments.of("id,age,share/p,1,20%/q,2,21%", "--points", "--set table.attributes=3", "2/0"),
                Arguments.of(PRODUCTS, "--header", "--source 2 --target 3", "5/5"));
    }

    @ParameterizedTest
    @MethodSource("advice")
    void works(String text, String flags, String remedy, String size) {
        String said;
        try {
            said = String.join(" ", cases.text("a.csv", text, flags).notes());
        } catch (InputException refusal) {
            said = refusal.getMessage();
        }
        // Which columns to name is the user's choice.
        assertThat(said)
                .contains(
                        remedy.startsWith("--set")
                                ? new String[] {remedy}
                                : remedy.replaceAll(" [^-]\\S*", "").split(" ", -1));
        assertThat(Cases.size(cases.text("a.csv", text, (flags + " " + remedy).strip())))
                .isEqualTo(size);
    }
}
