package io.rerate.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.spi.ContextAwareBase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sets the log up in code, which starts faster than XML. It is silent until a command asks for it. */
public final class Logging extends ContextAwareBase implements Configurator {
    // Kept outside Logback, because Micronaut resets Logback when it starts.
    private static final String MODE = "rerate.logging";
    private static final String SERVICE = "service";
    private static final String VERBOSE = "verbose";
    private static final String LATE_HEARTBEATS = "org.apache.kafka.controller.ReplicationControlManager";

    /** Logs Rerate's own news and its libraries' errors, as a long-running command should. */
    public static void forService() {
        if (!isVerbose()) {
            switchTo(SERVICE);
        }
    }

    /** Logs what Kafka and the other libraries do too. */
    public static void verbose() {
        switchTo(VERBOSE);
    }

    public static boolean isVerbose() {
        return VERBOSE.equals(System.getProperty(MODE));
    }

    @Override
    public ExecutionStatus configure(LoggerContext logback) {
        if (System.getProperty("logback.configurationFile") != null) {
            return ExecutionStatus.INVOKE_NEXT_IF_ANY;
        }
        String mode = System.getProperty(MODE);
        ch.qos.logback.classic.Logger root = logback.getLogger(Logger.ROOT_LOGGER_NAME);
        if (mode == null) {
            root.setLevel(Level.OFF);
        } else {
            root.setLevel(isVerbose() ? Level.INFO : Level.ERROR);
            logback.getLogger("io.rerate").setLevel(Level.INFO);
            // On a busy machine the embedded controller calls a late heartbeat an error, though it still counts it.
            logback.getLogger(LATE_HEARTBEATS).setLevel(isVerbose() ? Level.INFO : Level.OFF);
            root.detachAndStopAllAppenders();
            root.addAppender(standardError(logback));
        }
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    private static void switchTo(String mode) {
        System.setProperty(MODE, mode);
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logback) {
            new Logging().configure(logback);
        }
    }

    private static ConsoleAppender<ILoggingEvent> standardError(LoggerContext logback) {
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(logback);
        encoder.setCharset(UTF_8);
        encoder.setPattern("%d{yyyy-MM-dd'T'HH:mm:ss.SSSX,UTC} %-5level %logger{0}: %msg%n");
        encoder.start();
        ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
        appender.setContext(logback);
        appender.setTarget("System.err");
        appender.setEncoder(encoder);
        appender.start();
        return appender;
    }
}
