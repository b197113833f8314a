import com.google.common.hash.BloomFilter;
import com.google.common.hash.Funnels;
import com.google.common.io.ByteStreams;
import com.google.common.io.CountingOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;

/** Guava's side of a race, on UUID strings: one round for each line of input. */
public class GuavaTrial {
  static String[] uuids(Random random, int count) {
    String[] keys = new String[count];
    for (int i = 0; i < count; i++) keys[i] = new UUID(random.nextLong(), random.nextLong()).toString();
    return keys;
  }

  static void putAll(BloomFilter<CharSequence> filter, String[] keys) {
    for (String key : keys) filter.put(key);
  }

  static int countPresent(BloomFilter<CharSequence> filter, String[] keys) {
    int present = 0;
    for (String key : keys) if (filter.mightContain(key)) present++;
    return present;
  }

  public static void main(String[] args) throws IOException {
    int count = Integer.parseInt(args[0]);
    double errorRate = Double.parseDouble(args[1]);
    int size = Integer.parseInt(args[2]);
    int rounds = Integer.parseInt(args[3]);
    Random random = new Random(1);
    String[] members = uuids(random, size);
    String[] outsiders = uuids(random, size);
    BloomFilter<CharSequence> filter =
        BloomFilter.create(Funnels.stringFunnel(StandardCharsets.UTF_8), count, errorRate);
    putAll(filter, members);
    for (int filled = size; filled < count - (rounds + 1) * size; filled += size) {
      putAll(filter, uuids(random, size));
    }
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    System.out.println("{}");
    while (input.readLine() != null) {
      String[] fresh = uuids(random, size);
      System.gc();
      double start = System.nanoTime();
      putAll(filter, fresh);
      double added = System.nanoTime();
      if (countPresent(filter, members) != size) throw new IllegalStateException("keys were lost");
      double hit = System.nanoTime();
      double falsePositives = countPresent(filter, outsiders);
      double missed = System.nanoTime();
      CountingOutputStream bytes = new CountingOutputStream(ByteStreams.nullOutputStream());
      filter.writeTo(bytes);
      System.out.printf(
          Locale.ROOT,
          "{\"add\":%f,\"hit\":%f,\"miss\":%f,\"bytesPerKey\":%f,\"measuredRate\":%f}%n",
          (added - start) / size,
          (hit - added) / size,
          (missed - hit) / outsiders.length,
          (double) bytes.getCount() / count,
          falsePositives / outsiders.length);
    }
  }
}
