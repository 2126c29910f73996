package fiji.plugin.fsq.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CholeskyTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 7, 30})
    void itFactorsWhitensAndSolvesAsCommonsMathDoes(int size) {
        Random random = new Random(size);
        RealMatrix root = MatrixUtils.createRealMatrix(
                Stream.generate(() -> random.doubles(size + 2, -1, 1).toArray())
                        .limit(size)
                        .toArray(double[][]::new));
        RealMatrix matrix = root.multiply(root.transpose());
        CholeskyDecomposition expected = new CholeskyDecomposition(matrix);
        double[] vector = random.doubles(size, -1, 1).toArray();
        // Leading zeros take a shortcut.
        Arrays.fill(vector, 0, size / 3, 0);
        RealVector white = new ArrayRealVector(vector);
        MatrixUtils.solveLowerTriangularSystem(expected.getL(), white);

        Cholesky factor = Cholesky.of(matrix.getData());

        assertThat(factor.logDeterminant()).isCloseTo(Math.log(expected.getDeterminant()), within(1e-9));
        assertThat(factor.whiten(vector.clone())).containsExactly(white.toArray(), within(1e-9));
        assertThat(factor.solve(vector.clone()))
                .containsExactly(
                        expected.getSolver().solve(new ArrayRealVector(vector)).toArray(), within(1e-8));
    }
}
