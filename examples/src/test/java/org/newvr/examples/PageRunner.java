package org.newvr.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;

/**
 * Runs the Java blocks of a Markdown page in order, as if typed into jshell. Any fault is fatal.
 */
final class PageRunner {
  private static final Pattern BLOCK =
      Pattern.compile("^ *```java *\\R(.*?)^ *```", Pattern.MULTILINE | Pattern.DOTALL);
  private static final List<String> JSHELL_IMPORTS =
      List.of("io", "math", "nio.file", "util", "util.concurrent", "util.function", "util.stream");

  private PageRunner() {}

  public static void main(String[] args) throws IOException {
    String page = Files.readString(Path.of(args[0]));
    List<String> blocks = BLOCK.matcher(page).results().map(block -> block.group(1)).toList();
    if (blocks.isEmpty()) {
      throw new AssertionError("The page has no Java block.");
    }
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      JSHELL_IMPORTS.forEach(name -> evaluate(shell, "import java." + name + ".*;"));
      blocks.forEach(block -> run(shell, block));
    } catch (AssertionError fault) {
      System.out.println(
          fault.getMessage()); // JShell has replaced the handler that would print it.
      System.exit(1);
    }
  }

  private static void run(JShell shell, String block) {
    for (String rest = block; !rest.isBlank(); ) {
      CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
      switch (next.completeness()) {
        case EMPTY -> {
          return;
        }
        case DEFINITELY_INCOMPLETE, CONSIDERED_INCOMPLETE ->
            throw new AssertionError("Incomplete: " + rest);
        default -> evaluate(shell, next.source());
      }
      rest = next.remaining();
    }
  }

  private static void evaluate(JShell shell, String source) {
    for (SnippetEvent event : shell.eval(source)) {
      if (event.exception() instanceof EvalException thrown) {
        throw new AssertionError(
            source + "\nthrew " + thrown.getExceptionClassName() + ": " + thrown.getMessage());
      }
      boolean valid = event.status() == Snippet.Status.VALID && event.exception() == null;
      if (!valid && event.causeSnippet() == null) {
        List<String> messages =
            shell.diagnostics(event.snippet()).map(one -> one.getMessage(Locale.ROOT)).toList();
        throw new AssertionError(source + "\ndoes not compile: " + messages);
      }
    }
  }
}
