class Middle extends Base {
    static final String TAG = "middle" + LIMIT;
    static { IO.println("Middle"); }
    @Override String id() { return TAG + super.id(); }
}
