package dev.unbound.internal.ops;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.Name;
import dev.unbound.internal.name.Names;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Against exact arithmetic, with numbers large enough to overflow. */
class PolynomialTest {
  private static final BigInteger PRIME = BigInteger.valueOf(Integer.MAX_VALUE);
  private static final BigInteger BASE = BigInteger.valueOf(397_204_094);

  private static BigInteger residue(long number) {
    return BigInteger.valueOf(number).mod(PRIME);
  }

  @Test
  void itIsTheSumOfEachTokenAndNameTimesItsPower() {
    Random random = new Random(1);
    Name<?> free = Name.of(Object.class, "free");
    Polynomial sum = new Polynomial(0);
    BigInteger power = BigInteger.ONE;
    BigInteger shape = BigInteger.ZERO;
    BigInteger names = BigInteger.ZERO;
    for (int i = 0; i < 3000; i++) {
      int token = i % 2 == 0 ? -1 - random.nextInt(3) : random.nextInt();
      int number = random.nextInt(50);
      long value = number + 1L;
      switch (i % 3) {
        case 0 -> sum.addBound(number, sum.here());
        case 1 -> {
          sum.addFree(free, sum.here());
          value = Integer.toUnsignedLong(Names.mix(1, free.hashCode())) >>> 1;
        }
        default -> {
          sum.addSlot(number, sum.here());
          value = Integer.toUnsignedLong(Names.mix(2, number + 1)) >>> 1;
        }
      }
      sum.addToken(token);
      names = names.add(power.multiply(residue(value))).mod(PRIME);
      shape = shape.add(power.multiply(residue(Integer.toUnsignedLong(token) + 1))).mod(PRIME);
      power = power.multiply(BASE).mod(PRIME);
    }
    assertEquals(
        Names.mix(Names.mix(power.intValue(), shape.intValue()), names.intValue()), sum.toHash());
  }

  @Test
  void appendingRunsGivesWhatTheirTokensWould() {
    Random random = new Random(1);
    Polynomial streamed = new Polynomial(0);
    Polynomial joined = new Polynomial(0);
    for (int i = 0; i < 300; i++) {
      Polynomial run = new Polynomial(0);
      for (int j = random.nextInt(9); j > 0; j--) {
        int token = random.nextInt();
        for (Polynomial sum : List.of(streamed, run)) {
          sum.addSlot(j, sum.here());
          sum.addBound(i, sum.here());
          sum.addToken(token);
        }
      }
      joined.append(run);
    }
    assertEquals(streamed.toHash(), joined.toHash());
  }
}
