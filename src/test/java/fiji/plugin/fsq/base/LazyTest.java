package fiji.plugin.fsq.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class LazyTest {
    @Test
    void aFailureOnTheOtherCoreReachesWhoeverAsks() throws InterruptedException {
        CountDownLatch tried = new CountDownLatch(1);
        Lazy<String> lazy = new Lazy<String>(() -> {
                    tried.countDown();
                    throw new FsqException("unreadable");
                })
                .begun();

        assertThat(tried.await(1, TimeUnit.MINUTES)).isTrue();
        assertThatThrownBy(lazy::get).isInstanceOf(FsqException.class).hasMessage("unreadable");
    }
}
