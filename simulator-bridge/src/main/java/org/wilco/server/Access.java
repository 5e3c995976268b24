package org.wilco.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;

/**
 * Who may come in. A page of another site must not be able to use a visitor's browser to speak on
 * the frequency, and a machine on the network must know the token. Where there is an instructor's
 * token, it alone controls the exercise.
 */
final class Access {
  static final String ONLY_THE_INSTRUCTOR =
      "only the instructor may do that: open /instructor.html?token=... with the instructor's token";

  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
  private static final Pattern ADDRESS =
      Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");
  private static final Pattern SECRET = Pattern.compile("[A-Za-z0-9._~-]{12,200}");
  private static final int SECRET_BYTES = 12;

  private final @Nullable String token;
  private final @Nullable String instructorToken;
  private final @Nullable String pairingSecret;
  private final Set<String> names;

  /** What a request shows of itself. {@code host} has no port, and {@code authority} has. */
  record Caller(
      String host,
      String authority,
      @Nullable String origin,
      List<String> tokens,
      @Nullable String pairingSecret) {}

  /** A refusal, with its HTTP status. */
  record Refusal(int status, String reason) {}

  /** {@code names} are those by which the server is reached, besides loopback's. */
  Access(
      @Nullable String token,
      @Nullable String instructorToken,
      @Nullable String pairingSecret,
      List<String> names) {
    this.token = checked(token, "token");
    this.instructorToken = checked(instructorToken, "instructor's token");
    if (token != null && token.equals(instructorToken)) {
      throw new InputException("the instructor's token must differ from that of the class");
    }
    this.pairingSecret = checked(pairingSecret, "pairing secret");
    this.names =
        names.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
  }

  static String newSecret() {
    byte[] bytes = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  Optional<Refusal> check(Caller caller) {
    if (!isOwnName(caller.host().toLowerCase(Locale.ROOT))) {
      return refuse(403, "the Host header does not name this server; see --allow-host");
    } else if (caller.pairingSecret() != null) {
      return matches(pairingSecret, caller.pairingSecret())
          ? Optional.empty()
          : refuse(403, "the pairing secret is wrong");
    } else if (caller.origin() != null && !isOwnOrigin(caller.origin(), caller.authority())) {
      return refuse(403, "pages of other origins may not use this server");
    } else if (token != null && caller.tokens().stream().noneMatch(this::isToken)) {
      return refuse(
          401, "this server needs its token: open /?token=..., or send it as a bearer token");
    }
    return Optional.empty();
  }

  boolean isToken(String given) {
    return matches(token, given) || isInstructorToken(given);
  }

  boolean isInstructorToken(String given) {
    return matches(instructorToken, given);
  }

  boolean isInstructor(Caller caller) {
    return instructorToken == null || caller.tokens().stream().anyMatch(this::isInstructorToken);
  }

  /** Any other name could be one that a hostile site has pointed at this address. */
  private boolean isOwnName(String host) {
    return LOOPBACK.matcher(host).matches()
        || names.contains(host)
        || (token != null && ADDRESS.matcher(host).matches());
  }

  private static boolean isOwnOrigin(String origin, String authority) {
    return origin.equalsIgnoreCase("http://" + authority)
        || origin.equalsIgnoreCase("https://" + authority);
  }

  private static boolean matches(@Nullable String secret, String given) {
    return secret != null && MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
  }

  private static @Nullable String checked(@Nullable String secret, String what) {
    if (secret != null && !SECRET.matcher(secret).matches()) {
      throw new InputException(
          "the " + what + " must be 12 to 200 letters, digits or any of . _ ~ -");
    }
    return secret;
  }

  private static Optional<Refusal> refuse(int status, String reason) {
    return Optional.of(new Refusal(status, reason));
  }
}
