using System.Xml.Linq;

namespace W3cDom.TestSuite.Language;

/// <summary>
/// Runs a test written in the suite's XML language. The whole test is compiled first, so a construct that is not
/// understood fails it even in a branch that is never taken.
/// </summary>
internal static class TestProgram
{
    public static DomTestResult Run(string id, XElement test, Binding binding, Execution run, string defaultLink)
    {
        IEnumerable<XAttribute> subjects = test.Descendants(test.Name.Namespace + "subject").Attributes("resource");
        string[] links = [.. subjects.Select(subject => subject.Value).DefaultIfEmpty(defaultLink)];
        try
        {
            Construct.Compile(test, binding, [], CompileTest)(run);
            return Ended(DomTestOutcome.Passed, exit: null);
        }
        catch (ReturnException exit)
        {
            return Ended(DomTestOutcome.Passed, exit);
        }
        catch (Exception exit) when (exit is TestFailureException or SkipException)
        {
            return Ended(exit is SkipException ? DomTestOutcome.Skipped : DomTestOutcome.Failed, exit);
        }
        finally
        {
            run.DeleteTempFiles();
        }

        DomTestResult Ended(DomTestOutcome outcome, Exception? exit) => new(id, outcome)
        {
            Reason = exit is null or ReturnException ? string.Empty : exit.Message,
            Cause = exit?.InnerException,
            SpecLinks = links,
            Assertions = run.Assertions,
            ReturnedEarly = exit is ReturnException,
        };
    }

    private static Action<Execution> CompileTest(Construct test)
    {
        test.Required("name");
        test.Skip("metadata");
        return Statements.Block(test);
    }
}
