package org.wilco.roger;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wilco.frontend.AffineTransform;
import org.wilco.frontend.FrontEnd;
import org.wilco.io.AtomicFile;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;
import org.wilco.model.Hmm;
import org.wilco.model.Mixtures;
import org.wilco.model.PhoneModels;
import org.wilco.network.Position;
import org.wilco.roger.Extensions.Triphone;
import org.wilco.roger.RogerModel.Format;

/** Writes a model as a parameter file, a phoneme dictionary and a file for each HMM. */
final class ModelWriter {
  private static final String HMMS = "hmms/";

  private final AcousticModel model;
  private final HmmExporter exporter;
  private final List<String> names = new ArrayList<>();
  private final Map<Hmm, String> triphoneNames = new LinkedHashMap<>();
  private final Extensions extensions = Extensions.none();

  ModelWriter(AcousticModel model) {
    if (!(model.densities() instanceof Mixtures mixtures) || mixtures.shape().streams() > 1) {
      throw new InputException(
          "Roger's files hold mixtures of diagonal Gaussians over one stream of features, which"
              + " this model does not have; \"wilco train\" makes such a model by default");
    }
    this.model = model;
    exporter = new HmmExporter(mixtures);
    for (PhoneModels.Phone phone : model.phones().phones()) {
      String lower = phone.name().toLowerCase(Locale.ROOT);
      String name = model.phones().indexOf(lower) == names.size() ? lower : phone.name();
      if (!name.matches("[\\w+@-][\\w+@#-]*") || names.contains(name)) {
        throw new InputException("the phone \"" + phone.name() + "\" cannot be a file's name");
      }
      names.add(name);
    }
  }

  /** The parameter file comes last, so a folder that has one is complete. */
  void write(Path folder, Format format) {
    if (Files.exists(folder.resolve(RogerModel.PARAMETERS))) {
      throw new InputException(folder + ": holds a Roger model already; name a new folder");
    }
    for (int phone = 0; phone < names.size(); phone++) {
      write(folder, format, names.get(phone), model.phones().phones().get(phone).hmm());
      for (int left = 0; model.phones().hasTriphones() && left < names.size(); left++) {
        collectTriphones(phone, left);
      }
    }
    triphoneNames.forEach((hmm, name) -> write(folder, format, name, hmm));
    String parameters = describeFrontEnd(model.frontEnd());
    if (!extensions.isEmpty()) {
      AtomicFile.write(folder.resolve(Extensions.FILE), extensions.write());
    }
    PhonemeDictionary dictionary = new PhonemeDictionary(model.frontEnd().width(), names);
    AtomicFile.write(folder.resolve(RogerModel.DICTIONARY), dictionary.write());
    AtomicFile.write(
        folder.resolve(RogerModel.PARAMETERS),
        parameters + "HmmDictFile=" + RogerModel.DICTIONARY + "\nHmmPrefix=" + HMMS + "\n");
  }

  private void write(Path folder, Format format, String name, Hmm hmm) {
    format.write(exporter.export(name, hmm), folder.resolve(HMMS + name + ".hmm"));
  }

  private void collectTriphones(int phone, int left) {
    for (int right = 0; right < names.size(); right++) {
      for (Position position : Position.values()) {
        Hmm hmm = model.phones().listed(phone, left, right, position);
        if (hmm != null) {
          triphoneNames.putIfAbsent(hmm, names.get(phone) + "." + triphoneNames.size());
          String name = triphoneNames.getOrDefault(hmm, "");
          extensions
              .triphones()
              .add(
                  new Triphone(
                      names.get(phone), names.get(left), names.get(right), position, name));
        }
      }
    }
  }

  /** Returns the parameter file's lines, and puts what they cannot say into the extensions. */
  private String describeFrontEnd(FrontEnd frontEnd) {
    frontEnd.transform().ifPresent(this::addTransform);
    String lines = RogerParameters.linesFor(frontEnd);
    if (lines != null) {
      return lines;
    }
    extensions.frontEnd().putAll(frontEnd.settings());
    extensions.frontEnd().putIfAbsent("-samprate", Integer.toString(frontEnd.sampleRate()));
    return "; The front end is not Roger's: see "
        + Extensions.FILE
        + "\nSampleRate="
        + frontEnd.sampleRate()
        + "\n";
  }

  private void addTransform(AffineTransform transform) {
    for (int i = 0; i < transform.outputs(); i++) {
      float[] row = Arrays.copyOf(transform.matrix()[i], transform.inputs() + 1);
      row[transform.inputs()] = transform.offset()[i];
      extensions.transform().add(row);
    }
  }
}
