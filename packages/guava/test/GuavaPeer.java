import com.google.common.hash.BloomFilter;
import com.google.common.hash.Funnel;
import com.google.common.hash.Funnels;
import com.google.common.io.BaseEncoding;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;

/**
 * The real Guava, for the tests. Each line in is a funnel, a filter ("capacity/rate", or hex), keys
 * to put and keys to ask about. Each line out is the answers, the estimates and the filter's bytes.
 */
public class GuavaPeer {
  static final BaseEncoding HEX = BaseEncoding.base16().lowerCase();

  /** Strings come as the hex of their code units, so that lone surrogates arrive as they are. */
  static String text(String hex) {
    return ByteBuffer.wrap(HEX.decode(hex)).asCharBuffer().toString();
  }

  static <T> String run(Funnel<? super T> funnel, Function<String, T> parse, String[] fields)
      throws IOException {
    String[] size = fields[1].split("/");
    BloomFilter<T> filter =
        size.length == 2
            ? BloomFilter.create(funnel, Long.parseLong(size[0]), Double.parseDouble(size[1]))
            : BloomFilter.readFrom(new ByteArrayInputStream(HEX.decode(fields[1])), funnel);
    StringBuilder answers = new StringBuilder();
    for (String key : fields[2].split(",", -1)) answers.append(filter.put(parse.apply(key)) ? 1 : 0);
    for (String key : fields[3].split(",", -1)) {
      answers.append(filter.mightContain(parse.apply(key)) ? 1 : 0);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    filter.writeTo(bytes);
    String estimates = filter.approximateElementCount() + " " + filter.expectedFpp();
    return answers + " " + estimates + " " + HEX.encode(bytes.toByteArray());
  }

  static String answer(String[] fields) throws IOException {
    switch (fields[0]) {
      case "utf8":
        return run(Funnels.stringFunnel(StandardCharsets.UTF_8), GuavaPeer::text, fields);
      case "chars":
        return run(Funnels.unencodedCharsFunnel(), GuavaPeer::text, fields);
      case "int":
        return run(Funnels.integerFunnel(), Integer::valueOf, fields);
      case "long":
        return run(Funnels.longFunnel(), Long::valueOf, fields);
      default:
        return run(Funnels.byteArrayFunnel(), HEX::decode, fields);
    }
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) System.out.println(answer(line.split(" ", -1)));
  }
}
