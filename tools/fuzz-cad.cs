#:project ../src/WebDim.Documents/WebDim.Documents.csproj
#:package SharpFuzz@2.3.0
#:property ManagePackageVersionsCentrally=false
#:property RestorePackagesWithLockFile=false
#:property PublishAot=false

// What tools/fuzz-cad.sh runs for each input. A CAD file is read or refused, so any exception is a fault.
using SharpFuzz;
using WebDim.Documents.Importing;
using WebDim.Documents.Json;

Fuzzer.OutOfProcess.Run(input =>
{
    using var file = new MemoryStream();
    input.CopyTo(file);
    if (ProblemFile.Read(args[0], file.ToArray()).Problem is { } part)
        DocumentWriter.Write(part);
});
