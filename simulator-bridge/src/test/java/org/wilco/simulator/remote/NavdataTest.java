package org.wilco.simulator.remote;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.io.InputException;
import org.wilco.simulator.Place;

class NavdataTest {
  @TempDir Path folder;

  @Test
  void givesTheNearFixesAndVorsThatCanBeSaid() throws IOException {
    Files.writeString(
        folder.resolve("fix.dat"),
        "I\r\n600 Version\r\n\r\n 52.500000  004.500000 ALPHA\r\n 52.100000  004.100000 EH123\r\n-33.000000 -070.000000 SOUTH\r\n99\r\n");
    Files.writeString(
        folder.resolve("nav.dat"),
        """
        2  52.20000000  004.20000000      0   400  50    0.0 ND   SOME NDB
        3  52.30000000  005.00000000     10 11300 130    1.0 VVV  SOME VOR-DME
        """);
    assertEquals(
        Map.of(new Fix("ALPHA"), new Place(52.5, 4.5), new Fix("VVV"), new Place(52.3, 5)),
        Navdata.read(folder).nearest(new Place(52, 4), 100, 10));
  }

  @Test
  void aFolderWithoutTheFilesIsRefusedByName() {
    InputException refusal = assertThrows(InputException.class, () -> Navdata.read(folder));
    assertTrue(refusal.getMessage().contains("fix.dat"), refusal.getMessage());
  }
}
