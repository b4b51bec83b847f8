private final String owner;
private int balance;

public Account(String owner) { this(owner, 10); }

public Account(String owner, int balance) {
    this.owner = owner;
    this.balance = balance;
}

public Account deposit(int amount) {
    balance += amount;
    return this;
}

@Override
public String toString() { return owner + ": " + balance; }

System.out.println(new Account("Ann").deposit(5));
