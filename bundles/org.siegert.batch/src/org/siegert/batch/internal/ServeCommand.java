package org.siegert.batch.internal;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.input.InputException;
import org.siegert.core.spi.Progress;
import org.siegert.engine.run.Engine;
import org.siegert.files.JsonReader;
import org.siegert.output.JsonValue;
import picocli.CommandLine.Command;

/**
 * The command {@code serve}: answers requests on standard input, one at a time, until that ends.
 */
@Command(
    name = "serve",
    description = "Answer requests in JSON on standard input, as the Python package sends them.")
final class ServeCommand implements Callable<Integer> {
  private static final Pattern ID = Pattern.compile("\"id\"\\s*:\\s*\"([^\"\\\\]*)\"");

  private final Supplier<Catalogue> catalogues;

  /** The requests that wait or are at work. One that is taken out is cancelled. */
  private final Set<String> wanted = ConcurrentHashMap.newKeySet();

  ServeCommand(Supplier<Catalogue> catalogues) {
    this.catalogues = catalogues;
  }

  @Override
  public Integer call() throws IOException {
    Replies replies = new Replies(new FileOutputStream(FileDescriptor.out));
    // What a plug-in prints must not get among the replies.
    System.setOut(System.err);
    // A child of the caller may keep standard input open after the caller has died.
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> System.exit(ExitCode.OK)));
    Requests requests = new Requests(catalogues.get());
    replies.greet(catalogues.get().version(), Engine.slowAlgebraNotice());
    ExecutorService worker = Executors.newSingleThreadExecutor();
    try (BufferedReader input =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
      input
          .lines()
          .filter(line -> !line.isBlank())
          .forEach(line -> take(line, requests, replies, worker));
    } finally {
      wanted.clear();
      worker.shutdownNow();
    }
    return ExitCode.OK;
  }

  private void take(String line, Requests requests, Replies replies, Executor worker) {
    try {
      JsonValue request =
          new JsonValue(JsonReader.parse(line.getBytes(StandardCharsets.UTF_8), "the request"));
      String id = request.get("id").text();
      if (request.get("op").text().equals("cancel")) {
        wanted.remove(id);
      } else {
        wanted.add(id);
        worker.execute(() -> answer(id, request, requests, replies));
      }
    } catch (IOException | IllegalArgumentException unreadable) {
      replies.fail(idIn(line), "request", "this line is no request: " + unreadable.getMessage());
    } catch (OutOfMemoryError exhausted) {
      replies.fail(idIn(line), "memory", Commands.OUT_OF_MEMORY);
    }
  }

  /** Whoever sent a line that cannot be read is still waiting for its answer. */
  private static String idIn(String line) {
    return ID.matcher(line).results().findFirst().map(id -> id.group(1)).orElse("");
  }

  private void answer(String id, JsonValue request, Requests requests, Replies replies) {
    Progress progress =
        new Progress() {
          @Override
          public void report(String activity) {
            if (request.find("progress").map(JsonValue::flag).orElse(false)) {
              replies.send(id, json -> json.writeStringField("progress", activity));
            }
          }

          @Override
          public boolean isCancelled() {
            return !wanted.contains(id);
          }
        };
    try {
      replies.succeed(id, requests.answer(request, progress));
    } catch (InputException wrong) {
      replies.refuse(id, wrong);
    } catch (Requests.Malformed malformed) {
      replies.fail(id, "request", String.valueOf(malformed.getMessage()));
    } catch (CancellationException cancelled) {
      replies.fail(id, "cancelled", "the request was cancelled");
    } catch (IOException | UncheckedIOException failure) {
      replies.fail(id, "file", failure.toString());
    } catch (OutOfMemoryError exhausted) {
      replies.fail(id, "memory", Commands.OUT_OF_MEMORY);
    } catch (RuntimeException | Error fault) {
      StringWriter trace = new StringWriter();
      fault.printStackTrace(new PrintWriter(trace));
      replies.fail(id, "fault", "this is a fault of the product or of a plug-in: " + trace);
    } finally {
      wanted.remove(id);
    }
  }
}
