package io.github.kconfig4j.probe.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class ProbePoolTest {
    @Test
    void theProbeThatIsWaitedForStartsNext() throws Exception {
        Semaphore turns = new Semaphore(0);
        BlockingQueue<String> started = new LinkedBlockingQueue<>();
        Runnable blocker = turns::acquireUninterruptibly;
        Runnable wanted = () -> started.add("wanted");
        try (ProbePool pool = new ProbePool(2)) {
            pool.start(blocker);
            pool.start(blocker);
            pool.start(() -> started.add("earlier"));
            pool.start(wanted);
            pool.hurry(wanted);
            turns.release();
            assertThat(List.of(started.take(), started.take())).containsExactly("wanted", "earlier");
            turns.release();
        }
    }
}
