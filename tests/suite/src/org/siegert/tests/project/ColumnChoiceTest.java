package org.siegert.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.input.Warning;
import org.siegert.core.model.Structure;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.files.TextFile;
import org.siegert.numerics.Complex;
import org.siegert.project.Project;
import org.siegert.tests.support.Solving;

/**
 * A column is used only if its heading is known or it has only one reading. Any other table is
 * refused, with the key that chooses.
 */
@Tag("text")
class ColumnChoiceTest {
  @TempDir private Path folder;

  private Project project(String table, String text) throws IOException {
    Files.writeString(folder.resolve("t.csv"), table.replace('/', '\n'));
    return Solving.projectIn(folder, "format: 1\nlength_unit: nm\n" + text);
  }

  private Project material(String table, String keys) throws IOException {
    return project(
        table,
        "materials: {m: {file: t.csv, "
            + Objects.toString(keys, "")
            + "}}\nstructure: {below: {material: m}, layers: []}\nruns: {r: {task: spectrum, wavelength: [600]}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Index,Wavelength (nm),n,k/1,500,1.5,0.1/2,600,1.5,0.1/3,700,1.5,0.1 | | 1.5 | 0.1
      ,Wavelength (nm),n,k/0,500,1.5,0.1/1,700,1.5,0.1 | | 1.5 | 0.1
      ,Wavelength (nm),n/17,500,1.5/4,700,1.5 | | 1.5 | 0
      ,Unnamed: 0,wl,n/0,0,0.5,1.5/1,1,0.7,1.5 | | 1.5 | 0
      "","wl","n","k"/"1",0.5,1.5,0.1/"2",0.7,1.5,0.1 | | 1.5 | 0.1
      No. wl n/1 0.5 1.5/2 0.7 1.5 | | 1.5 | 0
      wl n/1 0.5 1.5/2 0.6 1.5/3 0.7 1.5 | | 1.5 | 0
      ,0,1/0,0.5,1.5/1,0.7,1.5 | | 1.5 | 0
      0,1,2/0.5,1.5,0.1/0.7,1.5,0.1 | | 1.5 | 0.1
      1,0.5,1.5,0.1/2,0.7,1.5,0.1 | | 1.5 | 0.1
      Wavelength (nm),Index/500,1.5/700,1.5 | | 1.5 | 0
      wl,n,n_err,k,k_err/0.5,1.5,9,0.1,9/0.7,1.5,9,0.1,9 | | 1.5 | 0.1
      wl,group index,n,k/0.5,9,1.5,0.1/0.7,9,1.5,0.1 | | 1.5 | 0.1
      Silicon nitride film/0.5 1.5 0.1/0.7 1.5 0.1 | | 1.5 | 0.1
      Wavelength (nm),no,ne/500,2.3,2.2/700,2.3,2.2 | columns: [1, 3] | 2.2 | 0
      wl,n/0.5,2.3/0.7,2.3/wl,n/0.5,2.2/0.7,2.2 | blocks: 2 | 2.2 | 0
      wl,n/0.5,2.3/0.7,2.3//0.5,2.2/0.7,2.2 | blocks: 1 | 2.3 | 0
      wl,n/0.4,1.5/0.55,1.5/wl,n/0.55,1.5/0.7,1.5 | | 1.5 | 0
      wl,eps1,eps2/0.5,-16,-0.01/0.7,-16,-0.01 | negative_k: zero | 0 | 4
      wl,n/0.5,1.5/0.7,1.5/wl,k/0.3,2/0.5,2e-5 | | 1.5 | 0
      """)
  void aMaterialIsReadFromItsOwnColumns(String table, String keys, double n, double k)
      throws IOException {
    Complex index =
        material(table, keys).materials().get("m").indexAt(Complex.of(2 * Math.PI / 600));
    assertThat(index.distanceTo(new Complex(n, k))).isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Wavelength (nm),no,ne/500,2.3,2.2/700,2.3,2.2 | | 2 no; 3 ne | columns
      wl,ordinary,extraordinary/0.5,2.3,2.2/0.7,2.3,2.2 | | 3 extraordinary | columns
      '# wl n1 n3/0.5 2.3 2.2/0.7 2.3 2.2' | | 3 n3 | columns
      wl,n,k,n,k/0.5,2,0,3,0/0.7,2,0,3,0 | | several | columns
      wl,n,wl,k/0.5,2,0.1,0/0.7,2,0.9,1 | | of their own | columns
      wl,sample/0.5,2/0.7,2 | | 2 sample | columns
      first,second,third/0.5,2,0/0.7,2,0 | | 1 first | columns
      Temperature,n,k/0.5,2,0/0.7,2,0 | | no wavelength | columns
      1,0.5,1.5/2,0.6,1.5/3,0.7,1.5 | | row numbers or wavelengths | columns
      wl,n/0.5,2.3/0.7,2.3/wl,n/0.5,2.29/0.7,2.29 | | second block | blocks
      wl,n/0.5,2.3/0.7,2.3/# e/0.5,2.29/0.7,2.29 | | second block | blocks
      wl,n,ray/0.5,2.3,ord/0.5,2.29,ext/0.7,2.3,ord/0.7,2.29,ext | | several times | Keep
      wl,n/NaN,NaN/0.5,2/0.7,2 | | not a row | Give
      wl,n/0.5,0.2/0.7,0.2/wl,k/0.5,3/0.59,3.6 | | still absorbs | longer table
      wl,n/0.5,0.2/0.7,0.2/wl,k/0.61,3/0.7,0 | | still absorbs | longer table
      wl,n,k/0.5,0.2,-3/0.7,0.2,-3 | negative_k: zero | negative k | sign
      wl,n,k/0.5,2,0/0.7,2,0 | columns: [1, 4] | has 3 columns | from 1
      """)
  void aMaterialWithTwoReadingsIsRefused(String table, String keys, String cause, String cure) {
    assertThatThrownBy(() -> material(table, keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause)
        .hasMessageContaining(cure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "drude: [9.1, 0.018] | plasma wavelength is 0.69 nm",
        "drude: [1.37e16, 1e13] | plasma",
        "lorentz: [[1, 2, 0.1]] | 3.14 nm",
        "drude: [9.1, 0.018], unit: eV |",
        "drude: [9.1, 0.018], unit: project |",
        "drude: [0.046, 1e-4] |"
      })
  void termsThatLookLikeElectronvoltsGetAWarning(String terms, String words) throws IOException {
    List<Warning> warnings =
        project(
                "",
                "materials: {m: {" + terms + "}}\nstructure: {below: {material: m}, layers: []}")
            .warnings();
    assertThat(warnings)
        .hasSize(words == null ? 0 : 1)
        .allMatch(warning -> warning.toString().contains(words));
  }

  private Structure profile(String table, String keys) throws IOException {
    return project(
            table,
            "structure: {period: 600, layers: [{thickness: 90, n: 1, shapes: [{type: profile, file: t.csv, n: 2, "
                + Objects.toString(keys, "")
                + "}]}]}")
        .structure();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",x,z/0,0,40/1,250,80/2,500,10 |",
        "Index,x (um),z (nm)/1,0,40/2,0.25,80/3,0.5,10 |",
        "0,1/0.0,40.0/250.0,80.0/500.0,10.0 |",
        ",0,1/0,0,40/1,250,80/2,500,10 |",
        "0,0,40/1,250,80/2,500,10 |",
        "a,b,c/40,7,0/80,7,250/10,7,500 | columns: [3, 1]"
      })
  void soIsAProfile(String table, String keys) throws IOException {
    assertThat(profile(table, keys)).isEqualTo(profile("0,40/250,80/500,10", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,depth/0,40/250,80",
        "x,y,z/0,1,40/250,1,80",
        "time,force/0,40/250,80",
        "0,5,40/250,5,80"
      })
  void aProfileWithTwoReadingsIsRefused(String table) {
    assertThatThrownBy(() -> profile(table, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'columns: [1, 2]'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x (nm),z (1e-6 m)/0,40/250,80 | (1e-6 m)' is not in nm",
        "x (pixels),z/0,40/250,80 | (pixels)' is not in",
        "Lateral (µm),Height (Å)/0,40/0.25,80 | (Å)' is not in",
        "x,z/O,10/50,40/250,80 | t.csv:2",
        "'x,z/0,10/#NV,#NV/250,80' | t.csv:3"
      })
  void aProfileWithAnUnknownUnitOrASpoiltRowIsRefused(String table, String cause) {
    assertThatThrownBy(() -> profile(table, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private Project fit(String table, String keys) throws IOException {
    return project(
        table,
        "parameters: {n: 1.4}\nstructure: {below: {n: n}, layers: []}\nruns: {r: {task: fit, data: t.csv, quantity: R, vary: {n: [1.2, 2]}, "
            + Objects.toString(keys, "")
            + "}}");
  }

  /** At Brewster's angle on glass, TE light has R = 25/169. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      No.,Wavelength (nm),R/1,400,0.04/2,500,0.04/3,600,0.04 | | 0
      ,wavelength,R/7,400,0.04/3,500,0.04/5,600,0.04 | | 0
      0,400,0.04/1,500,0.04/2,600,0.04 | | 0
      0,1/400,0.04/500,0.04/600,0.04 | | 0
      R,Wavelength (nm)/0.04,400/0.04,500/0.04,600 | | 0
      Wavelength (nm),%R,Wavelength (nm),%R/900,9,400,4/910,9,500,4/920,9,600,4 | column: 4 | 0
      wavelength,sample/400,0.04/500,0.04/600,0.04 | column: 2 | 0
      wavelength,polarization,R/400,TE,0.147929/400,TM,0/500,TE,0.147929/500,TM,0/600,TE,0.147929/600,TM,0 | polarization: TE, angle: 56.309932 | 0
      wavelength,polarization,R/400,TE,0.147929/500,TE,0.147929/600,TE,0.147929 | angle: 56.309932 | 0
      wavelength,R/300,#VALUE!/400,0.04/500,0.04/600,0.04 | | 1
      wavelength,R/300,/400,0.04/500,0.04/600,0.04 | | 1
      wavelength,R/3O0,0.04/400,0.04/500,0.04/600,0.04 | | 1
      wavelength,R/400,0.04/500,0.04/600,0.04/NaN,0.04 | | 1
      wavelength,R/400,0.04/500,0.04/600,0.04/oops/700,0.04 | | 1
      wavelength,T,R/300,0.96,nan/400,0.96,0.04/500,0.96,0.04/600,0.96,0.04 | | 1
      """)
  void aSpectrumIsReadFromItsOwnRowsAndSaysWhatItPassesOver(
      String table, String keys, int passedOver) throws IOException {
    Project project = fit(table, keys);
    TableResult result = Solving.tables(project, "r");
    assertThat(result.table("fit").orElseThrow().number("value", 0)).isCloseTo(1.5, within(1e-4));
    Table points = result.table("residuals").orElseThrow();
    assertThat(
            IntStream.range(0, points.size())
                .mapToObj(row -> Math.round(points.number("wavelength", row))))
        .containsExactly(400L, 500L, 600L);
    assertThat(
            Stream.concat(
                    project.warnings().stream().map(Object::toString), result.notes().stream())
                .filter(words -> words.contains("passed over")))
        .hasSize(passedOver);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Angle (deg),R/10,0.04/20,0.04/30,0.04 | 1 Angle (deg); 2 R
      1,0.04/2,0.04/3,0.04 | row numbers
      wavelength,Psi/400,0.04/500,0.04/600,0.04 | 'column'
      wavelength,polarization,R/400,TE,0.1/400,TM,0/500,TE,0.1/500,TM,0 | TE and TM
      angle,wavelength,R/0,400,0.1/0,500,0.1/9,400,0.2/9,500,0.2 | several rows at each wavelength
      """)
  void aSpectrumWithTwoReadingsIsRefused(String table, String words) {
    assertThatThrownBy(() -> fit(table, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void anInstrumentsPaddingIsNoText() {
    Place place = new Place("a.txt", 0);
    assertThat(
            TextFile.decode(
                    "name\0\0\0\r\n500;96\r\n".getBytes(StandardCharsets.US_ASCII), "a.txt", place)
                .lines()
                .map(String::strip))
        .containsExactly("name", "500;96");
    assertThatThrownBy(
            () ->
                TextFile.decode("PK\3\4\0\0".getBytes(StandardCharsets.US_ASCII), "a.xlsx", place))
        .hasMessageContaining("not plain text");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16"})
  void oneLetterAmongProseKeepsItsMeaning(String encoding) {
    for (String unit : List.of("µm", "Å", "°C")) {
      String text =
          "# The index of the film on the substrate, as a function of the wavelength in "
              + unit
              + "\n"
              + "0.5,1.5\n".repeat(2000);
      assertThat(
              TextFile.decode(
                  text.getBytes(Charset.forName(encoding)), "a.txt", new Place("a.txt", 0)))
          .isEqualTo(text);
    }
  }
}
