package org.newvr.cli.internal.syntax;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.newvr.run.InvalidInputException;

/**
 * The files and options given to one command. Options come anywhere, as {@code --name value} or
 * {@code --name=value}, and the last of a name counts. After {@code --}, every word is a file.
 *
 * <p>A parsing library would take longer to start than a small barcode takes to compute.
 */
public final class Arguments {
  private final Command command;
  private final List<String> files = new ArrayList<>();
  private final Map<Option, String> values = new HashMap<>();

  private Arguments(Command command) {
    this.command = command;
  }

  /** Reads the words that follow the name of a command. */
  public static Arguments parse(Command command, List<String> words) {
    Arguments arguments = new Arguments(command);
    int at = 0;
    while (at < words.size()) {
      String word = words.get(at++);
      if (word.equals("--")) {
        arguments.files.addAll(words.subList(at, words.size()));
        break;
      } else if (word.length() < 2 || word.charAt(0) != '-') {
        arguments.files.add(word);
      } else {
        at += arguments.readOption(word, words.subList(at, words.size()));
      }
    }
    return arguments;
  }

  /** Returns how many of the following words the option took. */
  private int readOption(String word, List<String> following) {
    int equals = word.indexOf('=');
    Option option = command.option(equals < 0 ? word : word.substring(0, equals));
    if (!option.takesValue()) {
      if (equals >= 0) {
        throw misuse(option + " takes no value.");
      }
      values.put(option, "");
      return 0;
    }
    if (equals >= 0) {
      values.put(option, word.substring(equals + 1));
      return 0;
    }
    if (following.isEmpty() || following.get(0).startsWith("--")) {
      throw misuse(option + " needs a value: " + option.usage() + ".");
    }
    values.put(option, following.get(0));
    return 1;
  }

  /** Returns the command that these are for. */
  public Command command() {
    return command;
  }

  /** Returns the words that are not options. */
  public List<String> files() {
    return List.copyOf(files);
  }

  /** Returns the words that are not options, of which there must be exactly this many. */
  public List<String> files(int count) {
    if (files.size() != count) {
      String given = files.isEmpty() ? "nothing" : String.join(" and ", files);
      throw misuse(command + " takes " + command.operands() + ", but was given " + given + ".");
    }
    return files();
  }

  /** Returns whether an option was given. */
  public boolean has(Option option) {
    return values.containsKey(option);
  }

  /** Returns the value of an option, or else its default. One with neither is an error. */
  public String text(Option option) {
    String value = values.getOrDefault(option, option.fallback());
    if (value.isEmpty()) {
      throw misuse(
          has(option)
              ? option + " has an empty value: " + option.usage() + "."
              : command + " needs " + option.usage() + ".");
    }
    return value;
  }

  /** Returns the value of an option that has a list of choices, in lower case. */
  public String choice(Option option) {
    return choice(option, text(option));
  }

  /** Returns one of the choices of an option, in lower case. */
  public String choice(Option option, String value) {
    String lower = value.strip().toLowerCase(Locale.ROOT);
    if (!option.choices().contains(lower)) {
      throw new InvalidInputException(
          option + " takes " + Words.oneOf(option.choices()) + ", not '" + value + "'.");
    }
    return lower;
  }

  /** Returns the value of an option as a whole number that is not below a bound. */
  public int integer(Option option, int least) {
    try {
      int value = Integer.parseInt(text(option));
      if (value >= least) {
        return value;
      }
    } catch (NumberFormatException e) {
      // Refused below, in the same words as a number that is too small.
    }
    throw refusal(option, "a whole number from " + least + " to " + Integer.MAX_VALUE);
  }

  /** Returns the value of an option as a number that is not below a bound. It may be infinite. */
  public double number(Option option, int least) {
    String text = text(option);
    double value = parseNumber(text);
    if (!(value >= least)) {
      boolean hasComma = text.indexOf(',') >= 0;
      throw refusal(
          option, hasComma ? "a number with a decimal point" : "a number of at least " + least);
    }
    return value + 0.0;
  }

  /** Like {@link #number}, but refuses infinity. */
  public double finiteNumber(Option option, int least) {
    double value = number(option, least);
    if (Double.isInfinite(value)) {
      throw refusal(option, "a finite number");
    }
    return value;
  }

  /** Returns NaN for anything but a plain decimal or "inf". Java alone would take "1f". */
  private static double parseNumber(String text) {
    if (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity")) {
      return Double.POSITIVE_INFINITY;
    }
    char last = text.charAt(text.length() - 1);
    try {
      return last == '.' || Character.isDigit(last) ? Double.parseDouble(text) : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Returns a file's name as a path. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          "'" + name + "' is not a file name here: " + e.getReason() + ". Rename the file.", e);
    }
  }

  /** Refuses options that would do nothing, unless the condition that they need holds. */
  public void allowOnlyIf(boolean condition, String needs, Option... options) {
    for (Option option : options) {
      if (!condition && has(option)) {
        throw misuse(option + " needs " + needs + ".");
      }
    }
  }

  /** Refuses two options that contradict each other. */
  public void refuseTogether(Option one, Option other, String reason) {
    if (has(one) && has(other)) {
      throw new InvalidInputException(
          one + " and " + other + " do not go together: " + reason + ". Choose one.");
    }
  }

  /** Returns the error for a value that is not what an option takes. */
  public InvalidInputException refusal(Option option, String wanted) {
    return new InvalidInputException(option + " takes " + wanted + ", not '" + text(option) + "'.");
  }

  /** Returns an error that points to the help. */
  public InvalidInputException misuse(String problem) {
    return new InvalidInputException(problem + " See 'newvr " + command + " --help'.");
  }
}
