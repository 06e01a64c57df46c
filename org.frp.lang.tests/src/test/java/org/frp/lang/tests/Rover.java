package org.frp.lang.tests;

import java.nio.file.Path;
import org.frp.lang.ide.Document;
import org.frp.lang.io.Sources;

/** A program with every use of modes and virtual devices, for the tests of what users see. */
public final class Rover {
  public static final String TEXT =
      """
      use Parts
      switchmodule Rover with
        in  gps : Int modes Gps, tilt : Int modes Range, tmp : Int
        out left : Int, right : Int, beam : Int modes Beam
      {
        in  go : Bool
        out shown : Int
        every 10 ms
        virtual in  twice : Int = tmp * 2
        virtual in  place : Int with gps(Tracking) = gps + 1
        virtual out drive : Int with left, right = (drive, 0 - drive)
        always tracks = active Roam ==> mode gps >= Tracking
        init Park

        state Park with gps(Standby), tilt(Idle), twice {
          newnode shown = Sync(go) with twice as heat
          switch: if shown > 50 then Roam else Retain
        }

        state Roam with place, tilt(Fine), drive, beam(Dim) {
          node shown = place + tilt
          node drive = 3
          node beam = tilt
          switch: if go then Retain else Wait
        }

        state Wait with tilt(Idle), _ {
          node shown = 0
          switch: Park
        }
      }
      """;

  private static final String PARTS =
      """
      material Parts
      modes Gps = Off < Standby < usable Tracking
      modes Range = Idle | usable Coarse | usable Fine
      modes Beam = Off < usable Dim < usable Bright
      """;

  private static final String SYNC =
      """
      use Parts
      switchmodule Sync with in gps : Int modes Gps, heat : Int {
        in  due : Bool
        out time : Int
        init Rest
        state Rest with heat {
          node time = heat
          switch: if due then Fix else Retain
        }
        state Fix with gps(Tracking) {
          node time = gps
          switch: Rest
        }
      }
      """;

  private Rover() {}

  /** Writes its files, and gives the top one. */
  public static Path write(Path folder) {
    return Programs.write(folder, TEXT, PARTS, SYNC);
  }

  public static Document open(Path folder) {
    return new Document(write(folder), TEXT, Sources.DISK);
  }
}
