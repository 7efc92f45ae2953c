package org.siegert.tests.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A real Slurm of one node, on the loopback interface, with all its files in one folder. */
public final class Slurm implements AutoCloseable {
  private final Path folder;
  private final List<Process> daemons = new ArrayList<>();

  public Slurm(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    byte[] key = new byte[128];
    new SecureRandom().nextBytes(key);
    Files.setPosixFilePermissions(
        Files.write(folder.resolve("munge.key"), key),
        PosixFilePermissions.fromString("rw-------"));
    Files.createDirectories(folder.resolve("state"));
    Files.createDirectories(folder.resolve("spool"));
    Files.writeString(
        folder.resolve("slurm.conf"),
        Solving.format(
            """
        ClusterName=test
        SlurmctldHost=%2$s(127.0.0.1)
        SlurmctldPort=%4$d
        SlurmdPort=%5$d
        SlurmUser=%3$s
        SlurmdUser=%3$s
        AuthType=auth/munge
        AuthInfo=socket=%1$s/munge.sock
        CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
        StateSaveLocation=%1$s/state
        SlurmdSpoolDir=%1$s/spool
        SlurmctldPidFile=%1$s/controller.pid
        SlurmdPidFile=%1$s/node.pid
        ProctrackType=proctrack/linuxproc
        TaskPlugin=task/none
        MpiDefault=none
        SelectType=select/cons_tres
        SchedulerParameters=sched_interval=1,batch_sched_delay=0
        SlurmdParameters=config_overrides
        ReturnToService=2
        NodeName=%2$s NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000 State=UNKNOWN
        PartitionName=main Nodes=ALL Default=YES State=DOWN
        """,
            folder,
            call("hostname", "-s"),
            System.getProperty("user.name"),
            freePort(),
            freePort()));
    start(
        "munged",
        "-F",
        "-f",
        "--key-file=" + folder + "/munge.key",
        "--socket=" + folder + "/munge.sock",
        "--pid-file=" + folder + "/munge.pid",
        "--seed-file=" + folder + "/seed");
    Waiting.until("munged's socket", () -> Files.exists(folder.resolve("munge.sock")));
    start("slurmctld", "-D");
    start("slurmd", "-D");
    Waiting.until("an idle node", () -> call("sinfo", "-h", "-o", "%T").equals("idle"));
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** What a client needs to find it. */
  public Map<String, String> environment() {
    return Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString());
  }

  private ProcessBuilder builder(String... line) {
    ProcessBuilder builder = new ProcessBuilder(line).redirectErrorStream(true);
    builder.environment().putAll(environment());
    return builder;
  }

  private void start(String... line) throws IOException {
    String name = line[0];
    line[0] = "/usr/sbin/" + name;
    daemons.add(builder(line).redirectOutput(folder.resolve(name + ".log").toFile()).start());
  }

  /** Runs one of its clients, and returns what that prints. */
  public String call(String... line) throws IOException, InterruptedException {
    Process process = builder(line).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return output.strip();
  }

  /** Lets the jobs start, which wait until then, and waits for the last to end. */
  public void drain() throws IOException, InterruptedException {
    call("scontrol", "update", "PartitionName=main", "State=UP");
    Waiting.until("an empty queue", () -> call("squeue", "-h").isEmpty());
  }

  @Override
  public void close() {
    daemons.forEach(Process::destroyForcibly);
    daemons.forEach(daemon -> daemon.onExit().join());
  }
}
