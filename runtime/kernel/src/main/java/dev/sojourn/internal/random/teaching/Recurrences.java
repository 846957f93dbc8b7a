package dev.sojourn.internal.random.teaching;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.random.syntax.Signature;
import dev.sojourn.internal.random.syntax.Term;
import dev.sojourn.internal.random.syntax.TermParser;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a teaching generator and its arguments. */
public final class Recurrences {
  private static final List<Signature> ALL =
      List.of(
          new Signature("lcg(a=17, c=1, m=250)", 3, "a c m"),
          new Signature("minstd", 0, ""),
          new Signature("randu", 0, ""),
          new Signature("midSquare(digits=8)", 1, "digits"),
          new Signature("tausworthe(r=3, q=31, bits=32)", 0, "r q bits"),
          new Signature("laggedFibonacci(j=24, k=55)", 2, "j k"),
          new Signature(
              "combined(minstd, lcg(a=40692, c=0, m=2147483399))", Signature.ANY, "parts"),
          new Signature("blumBlumShub(p=7, q=19)", 2, "p q m"));

  private static final Map<String, String> OTHER_NAMES =
      Map.of("congruential", "lcg", "bbs", "blumBlumShub", "middlesquare", "midSquare");
  private static final Pattern WHOLE =
      Pattern.compile("(\\d{1,30})(?:\\^(\\d{1,2})([+-]\\d{1,30})?)?");
  private static final BigInteger LARGEST = BigInteger.ONE.shiftLeft(64);
  private static final int MOST_PARTS = 8;

  private final TermParser source;
  private final Signature signature;
  private final Term call;
  private final Map<String, Term> given;

  private Recurrences(TermParser source, Signature signature, Term call) {
    this.source = source;
    this.signature = signature;
    this.call = call;
    this.given = signature.match(call, source);
  }

  /** The names of the teaching generators. */
  public static List<String> names() {
    return ALL.stream().map(Signature::name).toList();
  }

  /** A name without its case, hyphens and underscores, none of which matter in a generator's. */
  public static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
  }

  /** The generator that a term names, if it names one of these. */
  public static Optional<Recurrence> read(Term term, TermParser source) {
    String name = plain(OTHER_NAMES.getOrDefault(plain(term.word()), term.word()));
    return ALL.stream()
        .filter(signature -> plain(signature.name()).equals(name))
        .findFirst()
        .map(signature -> new Recurrences(source, signature, term).build());
  }

  private Recurrence build() {
    return switch (signature.name()) {
      case "lcg" -> congruential();
      case "minstd" -> Congruential.MINSTD;
      case "randu" -> Congruential.RANDU;
      case "midSquare" -> midSquare();
      case "tausworthe" -> {
        int q = small("q", 2, 63, 31);
        yield new Tausworthe(small("r", 1, q - 1, 3), q, small("bits", 1, 53, 32));
      }
      case "laggedFibonacci" -> {
        int k = small("k", 2, 10_000, 55);
        yield new LaggedFibonacci(small("j", 1, k - 1, 24), k);
      }
      case "combined" -> combined();
      default -> blumBlumShub();
    };
  }

  private Recurrence congruential() {
    BigInteger m = whole("m", 2, LARGEST);
    BigInteger top = m.subtract(BigInteger.ONE);
    BigInteger c = given.containsKey("c") ? whole("c", 0, top) : BigInteger.ZERO;
    return new Congruential(whole("a", 1, top), c, m);
  }

  private Recurrence midSquare() {
    int digits = small("digits", 2, 18, 8);
    if (digits % 2 != 0) {
      throw fault(
          "digits", "is " + digits + ", but it must be even for the square to have a middle");
    }
    return new MidSquare(digits);
  }

  private Recurrence combined() {
    Term list = given.get("parts");
    if (list == null) {
      // Wichmann and Hill's.
      return Combined.of(
          List.of(
              Congruential.of(171, 0, 30_269),
              Congruential.of(172, 0, 30_307),
              Congruential.of(170, 0, 30_323)));
    }
    if (list.parts().size() < 2 || list.parts().size() > MOST_PARTS) {
      throw fault("parts", "must be from 2 to " + MOST_PARTS + " generators" + signature.advice());
    }
    List<Congruential> parts = new ArrayList<>();
    for (Term part : list.parts()) {
      if (!(read(part, source).orElse(null) instanceof Congruential congruential)) {
        throw source.fault(
            part.column(), part.brief() + " is not a congruential generator" + signature.advice());
      }
      parts.add(congruential);
    }
    return Combined.of(parts);
  }

  private Recurrence blumBlumShub() {
    // The two largest primes below 2^32.
    BigInteger p = BigInteger.valueOf(4_294_967_279L);
    BigInteger q = BigInteger.valueOf(4_294_967_291L);
    boolean byModulus = given.containsKey("m");
    if (byModulus) {
      if (given.size() > 1) {
        throw fault("m", "follows from p and q; give either m, or p and q");
      }
      BigInteger m = whole("m", 2, LARGEST);
      p = Factors.primes(m).iterator().next();
      q = m.divide(p);
    } else if (!given.isEmpty()) {
      p = whole("p", 2, LARGEST);
      q = whole("q", 2, LARGEST);
    }
    if (p.equals(q) || !isBlumPrime(p) || !isBlumPrime(q)) {
      throw fault(
          byModulus ? "m" : isBlumPrime(p) ? "q" : "p",
          "makes the modulus "
              + p
              + " * "
              + q
              + ", but it must be two different primes that are each 3 mod 4"
              + signature.advice());
    }
    return new BlumBlumShub(p, q, p.multiply(q));
  }

  private static boolean isBlumPrime(BigInteger n) {
    return n.testBit(0) && n.testBit(1) && n.isProbablePrime(Factors.CERTAINTY);
  }

  private int small(String name, int least, int most, int usual) {
    return !given.containsKey(name) && usual <= most
        ? usual
        : whole(name, least, BigInteger.valueOf(most)).intValueExact();
  }

  private BigInteger whole(String name, int least, BigInteger most) {
    Term term = given.get(name);
    if (term == null) {
      throw fault(name, "is missing" + signature.advice());
    }
    Matcher form = WHOLE.matcher(term.word().replace("_", ""));
    if (term.kind() == Term.Kind.WORD && form.matches()) {
      BigInteger value =
          new BigInteger(form.group(1))
              .pow(form.group(2) == null ? 1 : Integer.parseInt(form.group(2)))
              .add(form.group(3) == null ? BigInteger.ZERO : new BigInteger(form.group(3)));
      if (value.compareTo(BigInteger.valueOf(least)) >= 0 && value.compareTo(most) <= 0) {
        return value;
      }
    }
    throw fault(
        name,
        "is "
            + term.brief()
            + ", but it must be a whole number from "
            + least
            + " to "
            + most
            + ", written like 31 or 2^5-1");
  }

  private BadInput fault(String name, String rest) {
    return source.fault(
        given.getOrDefault(name, call).column(), signature.name() + "'s " + name + " " + rest);
  }
}
