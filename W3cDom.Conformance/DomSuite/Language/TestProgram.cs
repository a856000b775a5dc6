using System.Xml.Linq;

namespace W3cDom.Conformance.DomSuite.Language;

/// <summary>
/// Runs a test written in the suite's XML language. The whole test is compiled first, so a construct that is not
/// understood fails it even in a branch that is never taken.
/// </summary>
internal static class TestProgram
{
    public static void Run(XElement test, Execution run, string defaultLink)
    {
        try
        {
            Construct.Compile(test, [], CompileTest)(run);
        }
        catch (ReturnException)
        {
            run.HasReturnedEarly = true;
        }
        catch (TestFailureException failure)
        {
            string[] links = [.. test.Descendants(test.Name.Namespace + "subject").Select(subject => (string)subject.Attribute("resource")).DefaultIfEmpty(defaultLink)];
            throw new AssertFailedException($"{(string)test.Attribute("name")}, {failure.Message}\nSpec: {string.Join("\n      ", links)}", failure.InnerException);
        }
        finally
        {
            run.DeleteTempFiles();
        }
    }

    private static Action<Execution> CompileTest(Construct test)
    {
        test.Required("name");
        test.Skip("metadata");
        return Statements.Block(test);
    }
}
