import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;

abstract class Refactorings extends Refactoring {
  @Override
  public String getName() {
    return "Rename the order"; // want: Refactoring.getName
  }

  RefactoringStatus check(javax.swing.Action action) {
    action.putValue("menuText", "Rename"); // want: putValue
    return RefactoringStatus.createFatalErrorStatus("The name is taken"); // want: createFatalErrorStatus
  }
}
