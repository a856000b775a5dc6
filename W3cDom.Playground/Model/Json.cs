using System.Text.Json;
using System.Text.Json.Serialization;

namespace W3cDom.Playground;

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(Site))]
[JsonSerializable(typeof(Trace))]
internal sealed partial class Json : JsonSerializerContext;
