using W3cDom.TestSuite;
using XmlDocumentAdapter;

string folder = args.FirstOrDefault() ?? Environment.GetEnvironmentVariable("W3C_DOM_SUITE") ?? "artifacts/suites/dom-test-suite/tests";
try
{
    Console.Write(new DomTestSuite(folder, new Adapter()).Report(SuiteModule.Level1Core, SuiteModule.Level2Core));
    return 0;
}
catch (DirectoryNotFoundException fault)
{
    Console.Error.WriteLine(fault.Message);
    return 2;
}
