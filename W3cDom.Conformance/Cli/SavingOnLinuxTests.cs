using System.Diagnostics;
using W3cDom.Cli;

namespace W3cDom.Conformance.Cli;

/// <summary>
/// The tool saves <c>&lt;new/&gt;</c> over a file <c>f</c> that holds "old", and the system's own tools tell what became of it.
/// A test is skipped if its setting cannot be made. Mounts are made in a namespace that ends with the test.
/// </summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public class SavingOnLinuxTests
{
    private const int CannotSetUp = 77;

    // Root without its capabilities is bound by modes and owners, as any user is.
    private const string AsUser = "[ $(id -u) != 0 ] || { run='setpriv --bounding-set=-all --inh-caps=-all'; $run true; }";

    [TestMethod]
    [DataRow("chmod 640 f")]
    [DataRow("chown 1234:5678 f && chmod 6750 f")]
    [DataRow("chmod 600 f && setfacl -m u:1234:rw f && setfattr -n user.a -v tea f && setfattr -n user.empty f")]
    [DataRow("chmod 660 f && setfacl -d -m u:1234:rw .")]
    public void AFileIsReplacedInOneStepByItsEqual(string setUp) =>
        Assert.AreEqual("<new/>old", Run($"{setUp} && facts >/dev/null", "exec 3<f; save_alike f; cat f - <&3"));

    [TestMethod]
    [DataRow("ln f g")]
    [DataRow("printf ' and longer than the new' >>f && ln f g")]
    [DataRow("ln f g && chmod 4755 f && " + AsUser)]
    [DataRow("chown 1234:5678 f && chmod 666 f && " + AsUser)]
    [DataRow("chmod 555 . && " + AsUser)]
    [DataRow("chmod 555 . && export TMPDIR=$PWD && " + AsUser)]
    public void AFileThatCannotBeReplacedByItsEqualIsOverwritten(string setUp) =>
        Assert.AreEqual("<new/><new/>", Run($"{setUp} && facts >/dev/null", "exec 3<f; save_alike f; cat f - <&3"));

    [TestMethod]
    public void AReadOnlyFileIsRefused() =>
        Assert.AreEqual("f: error: Cannot write the file: permission is denied.\nold", Run("chmod 444 f && " + AsUser, "save f || cat f"));

    [TestMethod]
    public void ADanglingLinkGetsItsFile() => Assert.AreEqual("<new/>g\n", Run("ln -s g link", "save link; cat g; readlink link"));

    [TestMethod]
    public void AFileMountedByItselfIsSaved() =>
        Assert.AreEqual("<new/>f\ng\n", Run("touch g && mount --bind f g", "save g; cat f; ls -A", mounts: true));

    [TestMethod]
    [DataRow("/proc/self/cwd/f")]
    [DataRow("/proc/$$/root$PWD/f")]
    [DataRow("/dev/fd/3 3<f")]
    [DataRow("/proc/self/fd/3 3<>f")]
    public void AFileReachedThroughProcIsNotAddedTo(string path) => Assert.AreEqual("<new/>", Run("true", $"save {path}; cat f"));

    [TestMethod]
    public void TheTextOfALinkInProcIsNotTakenForTheWay()
    {
        const string HiddenFolder = "mkdir d && cp f d && exec 3<d && mount -t tmpfs none d && printf other >d/f";
        const string Script = "save /dev/fd/3/f; save /dev/fd/3/g; cat /dev/fd/3/f /dev/fd/3/g d/*";
        Assert.AreEqual("<new/><new/>other", Run(HiddenFolder, Script, mounts: true));
    }

    [TestMethod]
    [DataRow("save /dev/stdout >>f", "old<new/>")]
    [DataRow("save /dev/fd/3 3>>f", "old<new/>")]
    [DataRow("{ printf first; save /dev/stdout; } >f", "first<new/>")]
    [DataRow("save /dev/stdout | cat >f", "<new/>")]
    [DataRow("mkfifo p; timeout 60 cat p >f & save p; wait; test -p p", "<new/>")]
    public void RedirectedOutputAndPipesAreWrittenDirectly(string script, string expected) =>
        Assert.AreEqual(expected, Run("true", $"{script}; cat f"));

    [TestMethod]
    public void ADeviceIsKnownByItsKindAndNotByItsPlace() =>
        Assert.AreEqual("character special file\n", Run("mknod null c 1 3 && : >null", "save null; stat -c %F null"));

    [TestMethod]
    [DataRow("true")]
    [DataRow("touch g && mount --bind d/f g && name=g")]
    public void AFullDiskLeavesTheOldContent(string setUp)
    {
        const string SmallDisk = "mkdir d && mount -t tmpfs -o size=64k none d && cp f d && name=d/f";
        const string Script = "xml=\"<r>$(seq 20000)</r>\"; save $name | cut -d: -f4; cat d/f; ls -A d";
        Assert.AreEqual(" the disk is full.\noldf\n", Run($"{SmallDisk} && {setUp}", Script, mounts: true));
    }

    [TestMethod]
    public void TheDraftIsPrivateAndIsFlushedBeforeTheRenameAndItsFolderAfter()
    {
        const string Traced = "run='strace -f -o log -e trace=/^(open|fsync|rename)' && $run true";

        // Only the draft's name counts: a run that measures coverage renames files of its own.
        const string Script = @"save f; grep -E '/\.\w{8}\.\w{3}\.tmp|fsync' log | grep -oE 'fsync\(|rename|, 0600'";
        Assert.AreEqual(", 0600\nfsync(\nrename\nfsync(\n", Run(Traced, Script));
    }

    [TestMethod]
    public void AFailedFlushLeavesTheOldContent() =>
        Assert.AreEqual("old", Run("run='strace -f -o log -e inject=fsync:error=EIO' && $run true", "save f >/dev/null || cat f"));

    [TestMethod]
    public void AFailureWhileOverwritingKeepsTheDraftAndNamesIt()
    {
        const string Failing = "seq 9 >f && ln f g && run='strace -f -o log -e inject=fsync:error=EIO:when=2' && $run true";
        Assert.AreEqual("<new/>", Run(Failing, "cat \"$(save f | grep -o \"/[^']*[.]tmp\")\""));
    }

    private static string Run(string setUp, string script, bool mounts = false)
    {
        using var folder = new ScratchFolder();
        folder.Write("f", "old");
        string whole = $$"""
            xml='<new/>'
            save() { printf %s "$xml" | $run dotnet "$TOOL" format - -o "$1" 2>&1; }
            facts() { stat -c '%u %g %a %h' f && getfacl -n f && getfattr -d f && ls -A; }
            save_alike() { before=$(facts); save "$1"; [ "$before" = "$(facts)" ] || echo "$before became $(facts)"; }
            trap 'chmod 700 .' EXIT
            { {{setUp}}; } || exit {{CannotSetUp}}
            set -e
            {{script}}
            """;
        string inNamespace = $"unshare -m true || exit {CannotSetUp}; exec unshare -m sh -c \"$0\"";
        var start = new ProcessStartInfo("sh", mounts ? ["-c", inNamespace, whole] : ["-c", whole])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            Environment = { ["TOOL"] = typeof(Tool).Assembly.Location, ["LC_ALL"] = "C" },
        };
        using Process shell = Process.Start(start);
        string output = shell.StandardOutput.ReadToEnd();
        shell.WaitForExit();
        if (shell.ExitCode == CannotSetUp)
        {
            Assert.Inconclusive($"This test needs root or a tool for: {setUp}");
        }

        Assert.AreEqual(0, shell.ExitCode, output);
        return output;
    }
}
