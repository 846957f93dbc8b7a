package lib;

import dev.sojourn.Entity;

/** What another package offers, and what it keeps to itself. */
public abstract class Labourer extends Entity {
  protected int shifts;

  protected void rest() {
    shifts++;
    hold(1);
  }

  void secret() {
    hold(2);
  }

  public void callSecret() {
    secret();
  }

  protected static int half(int n) {
    return n / 2;
  }

  public interface Tool {
    int use(Entity self);
  }

  static class Hidden implements Tool {
    @Override
    public int use(Entity self) {
      self.hold(4);
      return 4;
    }
  }

  public static Hidden tool() {
    return new Hidden();
  }
}
