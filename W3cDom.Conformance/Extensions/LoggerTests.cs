using Microsoft.Extensions.Logging;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Extensions;

[TestClass]
public class LoggerTests
{
    [TestMethod]
    public void AWarningReachesTheLoggerAndTheDiagnostics()
    {
        var log = new ListLogger();
        IDocument doc = DOMParser.Parse("<!DOCTYPE r [<!ENTITY far SYSTEM 'far.xml'>]>\n<r>&far;</r>", new ParseOptions { Logger = log });
        XmlDiagnostic warning = Assert.ContainsSingle(doc.Diagnostics);
        Assert.AreEqual((XmlDiagnosticKind.Warning, 2, 4), (warning.Kind, warning.Line, warning.Column));
        Assert.Contains(warning.Message, Assert.ContainsSingle(log.Lines));
        Assert.AreSame(log, doc.Logger);
    }

    [TestMethod]
    public void ACleanDocumentHasNoDiagnostics() => Assert.IsEmpty(Parse("<r/>").Diagnostics.Concat(NewDocument().Diagnostics));

    [TestMethod]
    public void ARefusedCallIsLogged()
    {
        var log = new ListLogger();
        IDocument doc = NewDocument();
        doc.Logger = log;
        Raises(DOMExceptionCode.NotFound, () => doc.RemoveChild(doc.CreateElement("stray")));
        Assert.Contains("<stray>", Assert.ContainsSingle(log.Lines));
    }

    private sealed class ListLogger : ILogger
    {
        public List<string> Lines { get; } = [];

        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
            Lines.Add(formatter(state, exception));
    }
}
