package dev.levelled;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.AbstractList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Methods that the library calls but did not write: they throw, recurse and call back. */
class UsersCodeTest {
  static final class Foreign {
    Callable<String> text;

    Foreign(Callable<String> text) {
      this.text = text;
    }

    @Override
    public String toString() {
      try {
        return text.call();
      } catch (Exception e) {
        throw UsersCodeTest.<RuntimeException>unchecked(e);
      }
    }
  }

  static final class ByHand implements LevelledToString {
    Function<LevelOfDetail, String> text;

    ByHand(Function<LevelOfDetail, String> text) {
      this.text = text;
    }

    @Override
    public String toString(LevelOfDetail detail) {
      return text.apply(detail);
    }
  }

  @Test
  void aHandWrittenMethodGetsTheDetail() {
    assertThat(Levelled.toString(List.of(new ByHand(detail -> "at " + detail)), BRIEF))
        .isEqualTo("[at BRIEF]");
  }

  @Test
  void aFailureMarksOneValueAndHidesTheMessage() {
    List<Object> values =
        List.of(
            1,
            throwing(new IllegalStateException("hunter2")),
            throwing(new IOException("hunter2")),
            throwing(new OutOfMemoryError("hunter2")),
            new Foreign(() -> null),
            2);

    assertThat(Levelled.toString(values, ALL))
        .isEqualTo(
            "[1, <threw IllegalStateException>, <threw IOException>, <threw OutOfMemoryError>,"
                + " null, 2]");
  }

  @Test
  void anIteratorThatThrowsTakesBackWhatItGave() {
    List<String> broken =
        new AbstractList<>() {
          @Override
          public String get(int index) {
            if (index == 1) {
              throw new IllegalStateException();
            }
            return "first";
          }

          @Override
          public int size() {
            return 2;
          }
        };

    assertThat(Levelled.toString(List.of(broken, "next"), ALL))
        .isEqualTo("[<threw IllegalStateException>, next]");
  }

  @Test
  void anInterruptIsKeptForTheCaller() {
    assertThat(Levelled.toString(throwing(new InterruptedException()), ALL))
        .isEqualTo("<threw InterruptedException>");
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void endlessRecursionIsMarkedAndTriedOnlyAFewTimes() {
    AtomicInteger tries = new AtomicInteger();
    Foreign endless = new Foreign(null);
    endless.text = endless::toString;
    Foreign counted = new Foreign(() -> tries.incrementAndGet() + endless.toString());

    assertThat(Levelled.toString(nCopies(1_000, counted), ALL))
        .startsWith("[<threw StackOverflowError>, ")
        .endsWith("...(truncated)");
    assertThat(tries).hasValueLessThan(20);
    assertThat(Levelled.toString(List.of("next call"), ALL)).isEqualTo("[next call]");
  }

  @Test
  void cyclesAreSeenAcrossCallsBack() {
    ByHand a = new ByHand(null);
    Foreign b = new Foreign(() -> "b(" + Levelled.toString(a, ALL) + ")");
    a.text = detail -> "a(" + Levelled.toString(b, detail) + ")";

    assertThat(Levelled.toString(a, ALL)).isEqualTo("a(b(UsersCodeTest.ByHand(<cycle>)))");
    assertThat(Levelled.toString(b, ALL)).isEqualTo("b(a(UsersCodeTest.Foreign(<cycle>)))");
  }

  @Test
  void depthCountsAcrossCallsBack() {
    assertThat(Levelled.toString(endlessChain(), BRIEF))
        .isEqualTo(">>>>>>UsersCodeTest.ByHand(<too deep>)");
  }

  private static ByHand endlessChain() {
    return new ByHand(detail -> ">" + Levelled.toString(endlessChain(), ALL));
  }

  @Test
  void aTreeThatBranchesThroughCallsBackIsBounded() {
    AtomicInteger calls = new AtomicInteger();

    assertThat(Levelled.toString(endlessTree(calls), ALL).length()).isLessThanOrEqualTo(256_000);
    assertThat(calls).hasValueLessThan(256_000);
  }

  private static ByHand endlessTree(AtomicInteger calls) {
    calls.incrementAndGet();
    return new ByHand(
        detail ->
            Levelled.toString(endlessTree(calls), detail)
                + Levelled.toString(endlessTree(calls), detail));
  }

  @Test
  void aCallBackAtAnotherDetailLeavesTheOuterOneAlone() {
    ByHand says = new ByHand(LevelOfDetail::name);
    ByHand asksForAll = new ByHand(detail -> Levelled.toString(says, ALL));

    assertThat(Levelled.toString(List.of(says, asksForAll, says), BRIEF))
        .isEqualTo("[BRIEF, ALL, BRIEF]");
  }

  @Test
  void aCallBackMayAppendToTheCallersOwnBuilder() {
    StringBuilder out = new StringBuilder();
    Foreign meddling =
        new Foreign(
            () -> {
              Levelled.appendTo(out, "東", ALL);
              return "京";
            });

    Levelled.appendTo(out, List.of("é", meddling), ALL);

    assertThat(out).hasToString("東[é, 京]");
  }

  private static Foreign throwing(Throwable failure) {
    return new Foreign(
        () -> {
          throw UsersCodeTest.<RuntimeException>unchecked(failure);
        });
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T extends Throwable> T unchecked(Throwable failure) throws T {
    throw (T) failure;
  }
}
