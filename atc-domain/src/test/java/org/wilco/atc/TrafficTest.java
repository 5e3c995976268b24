package org.wilco.atc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.atc.Typed.NEW_YORK;
import static org.wilco.atc.Typed.brief;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.io.InputException;

class TrafficTest {
  private static final AtcRecognizer ATC =
      NEW_YORK.withTraffic(
          Traffic.of(
              List.of("DAL4130", "UAL530", "N123AB", "HBITR", "XQZ99", "TEST1", "BAW32PH"),
              List.of("ZORBA", "AB123")));

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "delta forty one thirty direct zorba => DAL4130 DIRECT_TO ZORBA",
        "delta four one three zero direct dixie => DAL4130 DIRECT_TO DIXIE",
        "united five thirty direct alpha bravo one two three => UAL530 DIRECT_TO AB123",
        "one three zero ident => DAL4130 IDENT",
        "november three alpha bravo ident => N123AB IDENT",
        "cessna three alpha bravo ident => N123AB IDENT",
        "hotel tango romeo ident => HBITR IDENT",
        "speedbird papa hotel ident => BAW32PH IDENT",
        "xray quebec zulu niner niner ident => XQZ99 IDENT",
        "x q z ninety nine ident => XQZ99 IDENT",
        "test one ident => TEST1 IDENT",
        "delta four one three one ident => rejected: DAL4131 is not on frequency",
        "united four one three zero ident => rejected: UAL4130 is not on frequency",
        "three zero ident => rejected: 30 could be DAL4130 or UAL530"
      })
  void onlyAircraftOnFrequencyAreAddressed(String words, String expected) {
    assertEquals(expected, brief(ATC.parse(words)));
  }

  @Test
  void anEmptyListTakesNobodyAndNoListTakesAnyone() {
    assertEquals(
        "rejected: DAL1 is not on frequency",
        brief(ATC.withTraffic(Traffic.from("{\"callsigns\":[]}")).parse("delta one ident")));
    assertNull(Traffic.from("{\"fixes\":[\"zorba\"]}").aircraft());
    assertEquals("DAL1 IDENT", brief(ATC.withTraffic(Traffic.UNKNOWN).parse("delta one ident")));
  }

  @Test
  void stateFlagsWhatMakesNoSense() {
    AtcRecognizer atc = NEW_YORK.withTraffic(flying(12_000));
    assertEquals(
        List.of(
            "DAL1 is told to descend to a higher level; it is at 12000 ft",
            "DAL1 is told to turn the long way round; it is at 90 deg",
            "DAL1 is told to reduce to a higher speed; it is at 250 kt"),
        atc.parse("DAL1 descend FL240 turn left heading 120 reduce speed 280").warnings());
    assertEquals(
        List.of(),
        atc.parse("DAL1 climb FL240 turn right heading 120 reduce speed 210").warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "3000 => two ten => DAL1 SPEED 210 kt",
        "25000 => two five zero => DAL1 MAINTAIN 250 FL",
        "11000 => one two zero => DAL1 MAINTAIN 120 FL",
        "39000 => two eight zero => DAL1 SPEED 280 kt",
        "23000 => two five zero => rejected: 250 could be a speed or a flight level",
        "21000 => two ten descend five thousand => rejected: 210 could be a speed or a flight level"
      })
  void stateTellsASpeedFromALevel(int altitude, String words, String expected) {
    assertEquals(
        expected, brief(NEW_YORK.withTraffic(flying(altitude)).parse("DAL1 maintain " + words)));
  }

  @ParameterizedTest
  @CsvSource({
    "k l m two oh four, KL204",
    "KL204, KL204",
    "kilo lima two zero four, KL204",
    "quokka seventy one, QKA71",
    "quokka seven one, QKA71",
    "jetblue twelve, JBU12",
    "jetblue one two, JBU12",
    "jetblue forty, JBU40"
  })
  void aTrafficsOwnCodesAndWordsAreHeard(String words, String callsign) {
    String json =
        "{'callsigns':['KL204','JBU40'],'aircraft':[{'callsign':'QKA71','spoken':'Quokka 71'},"
            + "{'callsign':'JBU12','spoken':'jetblue twelve'}]}";
    AtcRecognizer atc = NEW_YORK.withTraffic(Traffic.from(json.replace('\'', '"')));
    assertEquals(callsign + " IDENT", brief(atc.parse(words + " ident")));
  }

  @Test
  void aChangeOfStateRefillsNothing() {
    AtcRecognizer atc = NEW_YORK.withTraffic(flying(12_000));
    assertSame(atc.grammar(), atc.withTraffic(flying(11_000)).grammar());
  }

  private static Traffic flying(int altitude) {
    return Traffic.from(
        "{\"aircraft\":[{\"callsign\":\"dal1\",\"heading\":90,\"speed\":250,\"cleared\":{},"
            + ("\"altitude\":" + altitude + "}]}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      value = {
        "{'callsigns':['DAL1;DEL']} => t:1:15: a callsign is 2 to 12 letters and digits",
        "{'callsigns':[12]} => must be a string",
        "{'callsigns':'DAL1'} => must be a list",
        "{'callsign':['DAL1']} => but no",
        "{'fixes':['<b>']} => a fix is 1 to 24",
        "{'aircraft':[{'callsign':'DAL1','altitude':'high'}]} => must be a number",
        "{'callsigns':['DAL1' => not JSON",
        "[] => traffic is an object"
      })
  void badTrafficIsRefusedWithItsPlace(String json, String message) {
    InputException e =
        assertThrows(InputException.class, () -> Traffic.parse(json.replace('\'', '"'), "t"));
    assertTrue(e.getMessage().contains(message), e.getMessage());
  }
}
