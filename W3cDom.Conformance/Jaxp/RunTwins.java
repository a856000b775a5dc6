import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Compiles the programs that it is given, runs each, and leaves what it printed in the folder "printed". */
public class RunTwins {
    public static void main(String[] files) throws Exception {
        Path classes = Files.createDirectory(Path.of("classes"));
        Path printed = Files.createDirectory(Path.of("printed"));
        List<String> arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-nowarn", "-d", classes.toString()));
        arguments.addAll(List.of(files));
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            System.exit(1);
        }

        ClassLoader loader = new URLClassLoader(new URL[] { classes.toUri().toURL() });
        PrintStream errors = System.err;
        for (String file : files) {
            String name = Path.of(file).getFileName().toString().replace(".java", "");
            try (PrintStream output = new PrintStream(printed.resolve(name).toFile(), StandardCharsets.UTF_8)) {
                System.setOut(output);
                System.setErr(output);
                var main = loader.loadClass(name).getMethod("main", String[].class);
                main.setAccessible(true);
                main.invoke(null, (Object) new String[0]);
            } finally {
                System.setErr(errors);
            }
        }
    }
}
