package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.ir.Program;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.vm.MachineFiles;
import org.frp.lang.vm.link.HostCode;
import org.frp.lang.vm.live.LiveFirmware;
import org.frp.lang.vm.live.code.LiveCall;
import org.frp.lang.vm.live.code.LiveProgram;

/** A live image that is updated to itself all the time, which must make no difference. */
final class HandoverBackend {
  private static final String HEADER = "frp_handover.h";

  private HandoverBackend() {}

  static List<GeneratedFile> generate(Program program, GeneratorOptions options) {
    LiveProgram live =
        LiveProgram.watching(program, LiveProgram.silent(program).reporting().nodes());
    List<String> headers = Stream.concat(options.headers().stream(), Stream.of(HEADER)).toList();
    HostCode host =
        new HostCode(
            program,
            new GeneratorOptions(false, true, headers),
            LiveCall.functions(program.sizes()));
    List<GeneratedFile> files = new ArrayList<>(MachineFiles.all());
    files.addAll(
        RuntimeFiles.read(
            LiveFirmware.class,
            "c",
            List.of("frp_live.h", "frp_live_parts.h", "frp_live_kept.c"),
            options));
    files.addAll(
        RuntimeFiles.read(
            HandoverBackend.class, "/live", List.of(HEADER, "frp_handover.c"), options));
    files.addAll(
        host.files(
            HostCode.array("frp_image", live.image().bytes())
                + "%s { %s frp_handover_run(frp_image, sizeof frp_image, &frp_vm_host, %s); }\n"
                    .formatted(host.activatePrototype(), host.startTasks(), live.keptWords())));
    return files;
  }
}
