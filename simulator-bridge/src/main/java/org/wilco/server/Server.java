package org.wilco.server;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.websocket.server.ServerWebSocketContainer;
import org.eclipse.jetty.websocket.server.WebSocketUpgradeHandler;
import org.jspecify.annotations.Nullable;
import org.wilco.adaptation.Adaptation;
import org.wilco.bridge.Bridge;
import org.wilco.bridge.Transmission;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;
import org.wilco.server.internal.debrief.RunArchive;
import org.wilco.simulator.remote.OpenScopeSimulator;

/** The console and the API for one bridge. By default only this machine can reach it. */
public final class Server implements AutoCloseable {
  static final String STREAM = "/api/stream";
  static final String OPENSCOPE = "/api/openscope";
  static final String INSTRUCTOR_STREAM = "/api/instructor";
  static final String INSTRUCTOR_PAGE = "/instructor.html";

  /** The most WebSockets at once, and the most uploads. */
  static final int MAX_STREAMS = 32;

  static final String BUSY = "the server is at its limit of " + MAX_STREAMS + " streams";

  private static final int MAX_THREADS = 3 * MAX_STREAMS;
  private static final int MAX_MESSAGE_BYTES = 1 << 20;
  private static final Duration IDLE = Duration.ofSeconds(30);

  private final org.eclipse.jetty.server.Server jetty =
      new org.eclipse.jetty.server.Server(new QueuedThreadPool(MAX_THREADS, 4));
  private final Bridge bridge;
  private final ProfileStore store;
  private final Classroom classroom;
  private final KeyRelay key;
  private final ServerConnector connector;
  private final @Nullable String instructorToken;
  private final @Nullable String pairingSecret;
  private final boolean secure;

  private Server(Builder settings, InetAddress address) {
    bridge = settings.bridge;
    store = new ProfileStore(settings.adaptation, settings.profiles);
    secure = settings.certificate != null;
    pairingSecret =
        bridge.simulator() instanceof OpenScopeSimulator
            ? requireNonNullElse(settings.pairingSecret, Access.newSecret())
            : null;
    instructorToken =
        settings.instructorToken == null && settings.token != null
            ? Access.newSecret()
            : settings.instructorToken;
    List<String> names = Stream.concat(Stream.of(settings.host), settings.names.stream()).toList();
    Access access = new Access(settings.token, instructorToken, pairingSecret, names);
    key = new KeyRelay(settings.key);
    classroom =
        new Classroom(
            bridge, settings.runs == null ? RunArchive.temporary() : RunArchive.in(settings.runs));
    connector = connector(settings.certificate);
    connector.setHost(address.getHostAddress());
    connector.setPort(settings.port);
    connector.setIdleTimeout(IDLE.toMillis());
    Limits limits = settings.limits;
    Connections connections = new Connections(limits.connections());
    connector.addEventListener(connections);
    connector.setAcceptQueueSize(Limits.USUAL.connections());
    jetty.addConnector(connector);
    // Holds back a burst that is accepted faster than room is made for it.
    jetty.addBean(new NetworkConnectionLimit(limits.connections() + MAX_STREAMS, jetty));
    jetty.setErrorHandler(
        (request, response, callback) -> {
          Json.refuse(response, response.getStatus(), "the request could not be handled", callback);
          return true;
        });
    Places places = new Places(limits.silence(), connections, jetty.getThreadPool());
    WebSocketUpgradeHandler routes =
        WebSocketUpgradeHandler.from(jetty, sockets -> addSockets(sockets, places));
    routes.setHandler(new Handler.Sequence(new Pages(), new Api(classroom, store::stranger)));
    jetty.setHandler(new Guard(access, new Arrivals(limits, connections, routes)));
  }

  public static Builder builder(Bridge bridge) {
    return new Builder(bridge);
  }

  /** The console's address. A server on all addresses gives its loopback one. */
  public URI address() {
    String host = connector.getHost();
    String shown =
        host.matches("[0.:]+") ? "127.0.0.1" : host.contains(":") ? "[" + host + "]" : host;
    return URI.create(
        (secure ? "https://" : "http://") + shown + ":" + connector.getLocalPort() + "/");
  }

  /** What openScope's page must be given; null with any other simulator. */
  public @Nullable String pairingSecret() {
    return pairingSecret;
  }

  /** What controls the exercise; null if everyone may. */
  public @Nullable String instructorToken() {
    return instructorToken;
  }

  /** Waits until the server is closed. */
  public void join() throws InterruptedException {
    jetty.join();
  }

  /** Stops serving. The bridge stays open. */
  @Override
  public void close() {
    LifeCycle.stop(jetty);
    connector.close();
    store.close();
    classroom.close();
    key.close();
  }

  private ServerConnector connector(SslContextFactory.@Nullable Server certificate) {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    if (certificate == null) {
      return new ServerConnector(jetty, new HttpConnectionFactory(http));
    }
    http.addCustomizer(new SecureRequestCustomizer(false));
    return new ServerConnector(jetty, certificate, new HttpConnectionFactory(http));
  }

  private void addSockets(ServerWebSocketContainer sockets, Places places) {
    sockets.setIdleTimeout(IDLE);
    sockets.setMaxTextMessageSize(MAX_MESSAGE_BYTES);
    sockets.setMaxBinaryMessageSize(MAX_MESSAGE_BYTES);
    addSocket(
        sockets,
        STREAM,
        places,
        (channel, visitor) -> new Console(channel, visitor, classroom, store, key));
    addSocket(
        sockets,
        INSTRUCTOR_STREAM,
        places,
        (channel, visitor) -> new InstructorPage(channel, classroom.instructors));
    if (bridge.simulator() instanceof OpenScopeSimulator game) {
      addSocket(
          sockets,
          OPENSCOPE,
          places,
          (channel, visitor) -> new GamePage(game.attach(channel::send)));
    }
  }

  private static void addSocket(
      ServerWebSocketContainer sockets,
      String path,
      Places places,
      BiFunction<Channel, Desk.Visitor, Channel.Client> welcome) {
    sockets.addMapping(
        path,
        (request, response, callback) -> {
          // Audio hardly compresses, and trying costs time and a buffer for each socket.
          response.setExtensions(List.of());
          Desk.Visitor visitor = Desk.Visitor.of(request);
          return places.offer(
              Connections.endPointOf(request), channel -> welcome.apply(channel, visitor));
        });
  }

  private record GamePage(OpenScopeSimulator.Page page) implements Channel.Client {
    @Override
    public void text(String message) {
      page.receive(message);
    }

    @Override
    public void closed() {
      page.detach();
    }
  }

  /** The defaults are loopback, any free port, no adaptation, and runs that end with the server. */
  public static final class Builder {
    private final Bridge bridge;
    private String host = "127.0.0.1";
    private int port;
    private List<String> names = List.of();
    private @Nullable String token;
    private @Nullable String instructorToken;
    private @Nullable String pairingSecret;
    private @Nullable Path runs;
    private @Nullable GlobalKey key;
    private boolean positionFromScenario;
    private SslContextFactory.@Nullable Server certificate;
    private @Nullable Adaptation adaptation;
    private @Nullable Path profiles;
    private Limits limits = Limits.USUAL;

    private Builder(Bridge bridge) {
      this.bridge = bridge;
    }

    /** Any address but loopback needs a {@link #token}. Port 0 is any free one. */
    public Builder address(String host, int port) {
      if (port < 0 || port > 0xffff) {
        throw new InputException("there is no port " + port);
      }
      this.host = host;
      this.port = port;
      return this;
    }

    /** Further names by which browsers reach the server. */
    public Builder names(List<String> names) {
      this.names = List.copyOf(names);
      return this;
    }

    public Builder token(@Nullable String token) {
      this.token = token;
      return this;
    }

    /**
     * Leaves the control of the exercise to whoever shows this. A server with a {@link #token}
     * makes one up if it is given none.
     */
    public Builder instructorToken(@Nullable String token) {
      this.instructorToken = token;
      return this;
    }

    /** Keeps the runs in this folder. Without one, they are deleted when the server is closed. */
    public Builder runs(Path folder) {
      this.runs = folder;
      return this;
    }

    /** Has each scenario of the built-in sector give the recognizer its position, such as tower. */
    public Builder positionFromScenario() {
      this.positionFromScenario = true;
      return this;
    }

    /** Has this key, such as {@code F8}, talk for a console on this machine from any window. */
    public Builder pushToTalk(@Nullable String key) {
      this.key = key == null ? null : GlobalKey.named(key);
      return this;
    }

    /** Takes the place of a secret that is new at each start. */
    public Builder pairingSecret(@Nullable String secret) {
      this.pairingSecret = secret;
      return this;
    }

    /** Learns each position's voice, and keeps those that are given a name in {@code profiles}. */
    public Builder adaptation(Adaptation adaptation, Path profiles) {
      this.adaptation = adaptation;
      this.profiles = profiles;
      return this;
    }

    Builder limits(Limits limits) {
      this.limits = limits;
      return this;
    }

    /** Serves HTTPS with the key in a PKCS #12 file. */
    public Builder certificate(Path file, String password) {
      try {
        KeyStore keys = KeyStore.getInstance("PKCS12");
        keys.load(new ByteArrayInputStream(TextFile.bytes(file)), password.toCharArray());
        SslContextFactory.Server tls = new SslContextFactory.Server();
        tls.setKeyStore(keys);
        tls.setKeyStorePassword(password);
        certificate = tls;
        return this;
      } catch (IOException | GeneralSecurityException e) {
        throw new InputException(file + ": is not a PKCS #12 file, or its password is wrong", e);
      }
    }

    /** Takes the port, warms the recognizer up, and then serves. */
    public Server start() {
      Server server = new Server(this, resolve());
      try {
        server.connector.open();
        server.key.open();
        if (positionFromScenario) {
          server.classroom.exercise.letScenarioSetPosition();
        }
        Optional.ofNullable(adaptation).ifPresent(Adaptation::prepare);
        Transmission.warmUp(bridge.recognizer(), server.store.stranger());
        server.classroom.open();
        LifeCycle.start(server.jetty);
        return server;
      } catch (InputException e) {
        server.close();
        throw e;
      } catch (IOException e) {
        server.close();
        String cause = requireNonNullElse(e.getCause(), e).getMessage();
        throw new InputException("cannot serve on " + host + ", port " + port + ": " + cause, e);
      }
    }

    private InetAddress resolve() {
      try {
        InetAddress address = InetAddress.getByName(host);
        if (token == null && !address.isLoopbackAddress()) {
          throw new InputException(
              host
                  + " can be reached from other machines, so it needs a token: set WILCO_TOKEN, or give --token");
        }
        return address;
      } catch (UnknownHostException e) {
        throw new InputException("there is no address " + host, e);
      }
    }
  }
}
