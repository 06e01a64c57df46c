package org.frp.lang.vm.live;

import org.frp.lang.vm.link.HostCode;

/** The module's C interface in live firmware, with the memory that the link and the machine use. */
record EntryCode(HostCode host, FirmwareRoom room, int devices, int baud) {
  String text(byte[] firstImage, byte[] manifest) {
    return HostCode.array("frp_first_image", firstImage)
        + "\n"
        + HostCode.array("frp_manifest", manifest)
        + "\n"
        + firmware()
        + entries();
  }

  private String firmware() {
    return """
    static uint8_t frp_images[2 * %1$s];
    static void *frp_machine[%2$s / 4];
    static uint32_t frp_kept[%3$s];
    static uint8_t frp_modes[%4$s + 1];

    static const FrpLiveFirmware frp_firmware = {
        &frp_vm_host, frp_first_image, frp_manifest, sizeof frp_first_image, sizeof frp_manifest,
        frp_images, frp_machine, frp_kept, frp_modes,
        %1$s, sizeof frp_machine, %3$s, %4$s, %5$s, %6$s
    };

    """
        .formatted(
            room.imageBytes(), room.machineBytes(), room.keptWords(), devices, room.steps(), baud);
  }

  private String entries() {
    return """
    %1$s
    {
        %4$s
        frp_live_start(&frp_firmware);
        for (;;) {
            frp_live_step();
        }
    }

    %2$s
    {
        (void)frp_state;
        %4$s
        frp_live_start(&frp_firmware);
    }

    %3$s
    {
        (void)frp_state;
        frp_live_step();
    }
    """
        .formatted(
            host.activatePrototype(),
            host.initPrototype(),
            host.stepPrototype(),
            host.startTasks());
  }
}
