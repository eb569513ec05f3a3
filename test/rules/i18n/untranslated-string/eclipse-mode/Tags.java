class Tags {
    String tagged = "a" + ""; //$NON-NLS-1$//$NON-NLS-2$
    String remarked = "a"; // a remark //$NON-NLS-1$
    String empty = ""; // want: "" is neither translated nor tagged
    String second = "a" + "b"; //$NON-NLS-1$ // want: "b"
    String spaced = "a"; // $NON-NLS-1$ // want: with no space
    String inBlock = "a"; /* //$NON-NLS-1$ */ // want: "a"
    String twice = "a"; //$NON-NLS-1$ //$NON-NLS-1$ // want: is needless
    String unnumbered = "a"; //$NON-NLS-x$ // want: is needless // want: "a"
    int none; //$NON-NLS-1$ // want: is needless
    // String removed = "a"; //$NON-NLS-1$
    @Deprecated(since = "1") String annotated = "a"; //$NON-NLS-1$
    String block = """
        a"""; //$NON-NLS-1$
    @SuppressWarnings("nls") int suppressed; //$NON-NLS-1$

    @SuppressWarnings({"unused", "nls"})
    String method() {
        return "a";
    }

    @interface Named {
        String value() default "a";
    }
}
