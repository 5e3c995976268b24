package org.wilco.atc;

import static net.jqwik.api.Arbitraries.integers;
import static net.jqwik.api.Arbitraries.of;
import static net.jqwik.api.Arbitraries.strings;
import static net.jqwik.api.Combinators.combine;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.atc.Typed.NEW_YORK;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.Bound;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Quantity.Runway;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.Side;
import org.wilco.atc.command.Vertical;

class ReadbackTest {
  @Example
  void aPilotReadsBackTheCommandsAndEndsWithTheCallsign() {
    Clearance clearance =
        NEW_YORK.parse("DAL4190 radar contact, at SBJ turn left heading 025").clearances().get(0);
    assertEquals(
        "left heading zero two five at solberg, delta four one niner zero",
        Readback.of(clearance, NEW_YORK.airspace()));
  }

  @Example
  void aProcedureIsReadAsAWordAndAChannelInFull() {
    Result result = NEW_YORK.parse("DAL4 descend via the camrn 4 arrival, contact radar 132.010");
    assertEquals(
        "descend via the cameron four arrival, contact radar one three two point zero one zero,"
            + " delta four",
        Readback.of(result.clearances().get(0), NEW_YORK.airspace()));
  }

  /** The readback is written by code, and read by the grammar: each checks the other. */
  @Property(tries = 600, seed = "1")
  void aReadbackMeansItsClearance(
      @ForAll("callsigns") Callsign callsign, @ForAll("commands") Command command) {
    Clearance clearance = new Clearance(callsign, List.of(command));
    String words = Readback.of(clearance, NEW_YORK.airspace());
    assertEquals(List.of(clearance), NEW_YORK.parse(words).clearances(), words);
  }

  @Property(tries = 1500, seed = "2")
  void anyRunOfPhrasesIsAnsweredWithoutFailing(@ForAll("jumbles") String words) {
    Result result = NEW_YORK.parse(words);
    assertTrue(result.isAccepted() != result.clearances().isEmpty(), words);
    assertTrue(result.isAccepted() || !result.reason().contains("grammar's tag"), words);
  }

  @Provide
  Arbitrary<String> jumbles() {
    String phrases =
        "delta one two,united,climb,descend five thousand,flight level two four zero,turn left,"
            + "heading two seven zero,two eight zero,direct dixie,merit,at dixie,when ready,then,"
            + "and,correction,sorry,negative,affirm,disregard,break,expect,confirm,xyzzy,right,"
            + "runway two two,cleared to land,contact tower,own navigation,good day,f=,0.5,12:30";
    return of(phrases.split(",")).list().ofMaxSize(8).map(list -> String.join(" ", list));
  }

  @Provide
  Arbitrary<Callsign> callsigns() {
    List<String> airlines =
        NEW_YORK.airspace().names(NameTable.AIRLINES).stream().map(SpokenName::code).toList();
    return combine(of(airlines), integers().between(1, 9999), of("", "", "A", "KZ"))
        .as((airline, number, letters) -> new Callsign(airline + number + letters));
  }

  @Provide
  Arbitrary<Command> commands() {
    Arbitrary<Level> levels =
        Arbitraries.oneOf(
            integers().between(5, 45).map(tens -> Level.flightLevel(10 * tens)),
            integers().between(10, 179).map(hundreds -> Level.altitude(100 * hundreds)));
    Arbitrary<Speed> speeds =
        Arbitraries.oneOf(
            integers().between(100, 400).map(Speed::knots),
            integers().between(60, 89).map(hundredths -> Speed.mach(hundredths / 100.0)));
    return Arbitraries.oneOf(
        combine(integers().between(1, 360), of(Side.class).injectNull(0.3))
            .as(Lateral.Heading::new),
        combine(of(Vertical.Way.class).injectNull(0.3), levels).as(Vertical.ChangeLevel::new),
        combine(of(ChangeSpeed.Change.class), speeds, of(Bound.class).injectNull(0.5))
            .as(ChangeSpeed::new),
        of("DIXIE", "ETX", "CAMRN", "XYZ").map(name -> new Lateral.DirectTo(new Fix(name))),
        combine(of("04L", "09", "27C", "36R").map(Runway::new), of(Airport.Approach.class))
            .as(Airport.ClearedApproach::new),
        integers().between(23_600, 27_399).map(n -> new Radio.Contact(5 * n / 1000.0, "tower")),
        strings().withCharRange('0', '7').ofLength(4).map(Radio.Squawk::new),
        integers().between(2800, 3100).map(n -> new Radio.Altimeter(n / 100.0, true)),
        of(
                "taxi to holding point alpha two runway two two right via bravo charlie",
                "taxi to stand one four via alpha",
                "hold short of golf",
                "cross runway four left at juliett",
                "vacate left via foxtrot",
                "push back approved face east",
                "behind the landing airbus line up runway four left",
                "enter left base runway four left",
                "cleared to boston via the merit four departure as filed",
                "departure frequency one three five point niner",
                "cleared r nav yankee runway four left approach",
                "make a left three sixty",
                "vacate via papa or golf",
                "circle north for left base runway four left",
                "cross dixie at or before time one two four five",
                "maintain present speed or less",
                "offset five miles right",
                "deviation up to twenty degrees left approved",
                "reduce speed by thirty knots",
                "maintain at or above four thousand",
                "maintain block four thousand through six thousand",
                "descend to three thousand meters",
                "cross ten miles south of dixie at six thousand")
            .map(words -> NEW_YORK.parse("delta one " + words).commands().get(0)),
        integers().between(950, 1050).map(n -> new Radio.Altimeter(n, false)));
  }
}
