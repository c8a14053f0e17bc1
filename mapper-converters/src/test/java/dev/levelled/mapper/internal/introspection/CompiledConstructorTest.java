package dev.levelled.mapper.internal.introspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import lombok.Value;
import org.junit.jupiter.api.Test;

class CompiledConstructorTest {
  @Value
  static class ByLombok {
    String first;
    String second;
  }

  static class ByHand {
    final String text;

    ByHand(long wide, String second, double first) {
      String local = second + 1234567890123L;
      text = local + wide + first;
    }
  }

  @Test
  void namesComeFromDebugInformationAndLomboksMarkIsSeen() {
    assertThat(CompiledConstructor.read(ByHand.class.getDeclaredConstructors()[0]))
        .isEqualTo(new CompiledConstructor(List.of("wide", "second", "first"), false));
    assertThat(CompiledConstructor.read(ByLombok.class.getDeclaredConstructors()[0]))
        .isEqualTo(new CompiledConstructor(List.of("first", "second"), true));
  }

  @Test
  void aDamagedClassFileIsReadOrRefused() throws IOException {
    byte[] whole;
    try (InputStream in =
        getClass().getResourceAsStream("CompiledConstructorTest$ByLombok.class")) {
      whole = in.readAllBytes();
    }
    Random random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      byte[] damaged =
          Arrays.copyOf(whole, round % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();

      Throwable thrown =
          catchThrowable(
              () -> CompiledConstructor.read(damaged, ByLombok.class.getDeclaredConstructors()[0]));

      assertThat(Optional.ofNullable(thrown).filter(each -> !(each instanceof IOException)))
          .isEmpty();
    }
  }
}
