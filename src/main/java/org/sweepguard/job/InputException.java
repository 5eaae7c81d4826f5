package org.sweepguard.job;

/** The input is at fault. The message is one sentence that starts with the input's name. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String input;
    private final String problem;

    /**
     * Names an input and what is wrong with it.
     *
     * @param input the parameter's WPS name
     * @param problem the cause and, where there is one, the cure; without quotes, angle brackets or ampersands, which
     *     GeoServer escapes twice
     */
    public InputException(String input, String problem) {
        super(input + ": " + problem);
        this.input = input;
        this.problem = problem;
    }

    public String input() {
        return input;
    }

    public String problem() {
        return problem;
    }
}
