package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageLabelsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.1 1.2 1.10 10.1          | 1:1,2,10 10:1
            1a 1b 12a                  | 1:a,b 12:a
            a1 a2 b1                   | a:1,2 b:1
            Ao1 Ao2 Aa1                | Ao:1,2 Aa:1
            1a 1b 2.1a 2.1b 2.2a 2.2b  | 1:a,b 2.1:a,b 2.2:a,b
            3.1 3.2 3.3c               | 3:1,2,3c
            3.1c 3.2c 3.3c             | 3:1c,2c,3c
            1.1 1.2a 1.2b 1.3          | 1:1,2a,2b,3
            1.1.1 1.1.2 1.2.1          | 1.1:1,2 1.2:1
            A_1 A_2 B-1 B-2            | A:1,2 B:1,2
            1a 1b* 1c?                 | 1:a,b*,c?
            2.1 2.1 2.2 2.2            | 2.1:1,2 2.2:1,2
            arc_0 arc_0 arc_1 arc_1    | arc_0:1,2 arc_1:1,2
            1.100000 1.200000 2.100000 | 1:1,2 2:1
            A B C D                    | 1:1,2,3,4
            """)
    void idsSplitIntoSystemAndImage(String labels, String expected) {
        String[] ids = labels.split(" ");
        String table = IntStream.range(0, ids.length)
                .mapToObj(i -> ids[i] + "," + i + ",-7\n")
                .collect(Collectors.joining("", "id,x,y\n", ""));

        assertThat(Catalogs.outline(Catalogs.read(table))).isEqualTo(expected);
    }
}
