#include "profile/profileloader.h"

#include "profile/pointloader.h"
#include "support/jsonfile.h"

#include <QDir>

#include <algorithm>

namespace {

const char *const sharedFolder = ":/profiles/shared";

JsonReader sharedFile(const QString &name)
{
    const QString fileName = name + ".json";
    return {readJsonFile(QDir(sharedFolder).filePath(fileName)), fileName};
}

// The included files and then the profile's own: later parts add to earlier ones.
QList<JsonReader> partsOf(const JsonReader &file)
{
    QStringList available = QDir(sharedFolder).entryList();
    available.replaceInStrings(".json", "");
    available.removeAll("vocabulary");

    QList<JsonReader> parts;
    for (const QString &name : file.words("include")) {
        if (!available.removeOne(name))
            file.fail("include", notAllowedText(name, available));
        parts << sharedFile(name);
    }
    return parts << file;
}

quint32 hexadecimal(const JsonReader &object, const QString &key, quint32 highest)
{
    bool isNumber = false;
    const quint32 value = object.text(key).toUInt(&isNumber, 16);
    if (!isNumber || value > highest)
        object.fail(key, Tr::tr("must be a hexadecimal number."));
    return value;
}

void readBus(Profile &profile, const JsonReader &part)
{
    const JsonReader modbus = part.object("modbus");
    modbus.allowOnly({"baud", "stop_bits", "highest_address", "most_registers", "writes_registers",
                      "coils", "registers", "documented"});
    Profile::Modbus &bus = profile.modbus;
    bus.baud = modbus.integer("baud", 1200, 115200, bus.baud);
    bus.stopBits = modbus.integer("stop_bits", 1, 2, bus.stopBits);
    bus.highestAddress = modbus.integer("highest_address", 1, 255, bus.highestAddress);
    bus.mostRegisters = modbus.integer("most_registers", 2, 125, bus.mostRegisters);
    bus.writesRegisters = modbus.flag("writes_registers", bus.writesRegisters);
    if (const JsonReader documented = modbus.object("documented"); modbus.has("documented")) {
        documented.allowOnly({"baud", "parity", "stop_bits"});
        bus.documented = {documented.words("baud"), documented.words("parity"),
                          documented.words("stop_bits")};
    }
    for (const auto &[key, extent] :
         {std::pair("coils", &bus.coils), std::pair("registers", &bus.registers)}) {
        const JsonReader range = modbus.object(key);
        range.allowOnly({"fewest", "most"});
        if (const int fewest = range.integer("fewest", 0, 0xFFFF, 0); modbus.has(key))
            *extent = {fewest, range.integer("most", fewest, 0xFFFF)};
    }

    if (part.has("can")) {
        const JsonReader can = part.object("can");
        can.allowOnly({"bit_rate", "request_base", "reply_base", "alarm_frames"});
        profile.can = {can.integer("bit_rate", 10000, 1000000),
                       hexadecimal(can, "request_base", 0x1FFFFF00),
                       hexadecimal(can, "reply_base", 0x1FFFFF00)};
    }
}

// "1.50" and 1.5 both choose the value "1.5".
QString chosenValue(const ProfileOption &option, const JsonReader &chosen)
{
    const QString text = chosen.text(option.key);
    for (const QString &value : option.values) {
        if (text.toDouble() > 0 && text.toDouble() == value.toDouble())
            return value;
    }
    return chosen.oneOf(option.key, option.values);
}

// A default is a value, or {"other_option": {"its value": "this default"}}.
QString defaultValue(const Profile &profile, const ProfileOption &option, const JsonReader &entry)
{
    if (!entry.json().value("default").isObject())
        return entry.oneOf("default", option.values);
    const JsonReader byOption = entry.object("default");
    for (const ProfileOption &other : profile.options) {
        if (byOption.has(other.key))
            return byOption.object(other.key).oneOf(other.value, option.values);
    }
    entry.fail("default", Tr::tr("must name an earlier option."));
}

void readOptions(Profile &profile, const JsonReader &part, const JsonReader &chosen)
{
    for (const JsonReader &entry : part.objects("options")) {
        entry.allowOnly({"key", "label", "values", "default"});
        ProfileOption option{
            entry.text("key"), {entry.text("label").toUtf8()}, entry.texts("values")};
        option.isSet = chosen.has(option.key);
        option.value =
            option.isSet ? chosenValue(option, chosen) : defaultValue(profile, option, entry);
        profile.options << option;
    }
}

int pointNamed(const Profile &profile, const QString &id, const JsonReader &where,
               const QString &key)
{
    if (!profile.has(id))
        where.fail(key, Tr::tr("\"%1\" is not a point of this profile.").arg(id));
    return profile.indexOf(id);
}

QList<Condition> readConditions(const Profile &profile, const JsonReader &object)
{
    QList<Condition> conditions;
    for (const QString &id : object.keys()) {
        Condition condition{pointNamed(profile, id, object, id)};
        const Point &point = profile.points[condition.point];
        if (point.type == PointType::Bit) {
            condition.values << int(object.flag(id));
        } else {
            const QStringList keys = object.words(id);
            for (auto status = point.statuses.begin(); status != point.statuses.end(); ++status) {
                if (keys.contains(status->key))
                    condition.values << status.key();
            }
            const auto isInTable = [&](const QString &key) {
                return std::ranges::count(point.statuses, key, &StatusCode::key) > 0;
            };
            if (keys.isEmpty() || !std::ranges::all_of(keys, isInTable))
                object.fail(id, Tr::tr("must list statuses from this point's table."));
        }
        conditions << condition;
    }
    return conditions;
}

void readCommand(Profile &profile, const JsonReader &entry)
{
    CommandSpec spec{
        Command(profileCommandKeys().indexOf(entry.oneOf("name", profileCommandKeys())))};
    if (profile.command(spec.command))
        entry.fail("name", Tr::tr("\"%1\" is used twice.").arg(keyOf(spec.command)));
    if (profile.can) {
        entry.allowOnly({"name", "request", "reply", "success", "confirm"});
        spec.canRequestId = hexadecimal(entry, "request", 0x1FFFFFFF);
        spec.canReplyId = hexadecimal(entry, "reply", 0x1FFFFFFF);
        spec.canSuccess = quint8(hexadecimal(entry, "success", 0xFF));
    } else {
        entry.allowOnly({"name", "coil", "value", "toggle_from", "confirm"});
        spec.address = entry.integer("coil", 0, 0xFFFF);
        if (entry.has("value"))
            spec.value = quint16(hexadecimal(entry, "value", 0xFFFF));
    }
    // Not left to the file, so that no profile can forget it.
    const QList<Command> manualOnly{Command::Start, Command::GenClose, Command::GenOpen,
                                    Command::MainsClose, Command::MainsOpen};
    spec.needsManual = !profile.modes.isEmpty() && manualOnly.contains(spec.command);
    spec.toggleFrom = readConditions(profile, entry.object("toggle_from"));
    spec.confirm = readConditions(profile, entry.object("confirm"));
    if (spec.command == Command::Stop && !spec.toggleFrom.isEmpty())
        entry.fail("toggle_from", Tr::tr("Stop is always sent, so it cannot be a toggle."));
    profile.commands << spec;
}

// Two commands on one coil are a toggle, and sending it blind could do the opposite.
void checkSharedCoils(const Profile &profile, const JsonReader &file)
{
    for (const CommandSpec &spec : profile.commands) {
        const auto isSame = [&](const CommandSpec &other) {
            return std::tie(other.address, other.value, other.canRequestId)
                   == std::tie(spec.address, spec.value, spec.canRequestId);
        };
        if (spec.toggleFrom.isEmpty() && std::ranges::count_if(profile.commands, isSame) > 1)
            file.fail("commands",
                      Tr::tr("\"%1\" sends the same as another command, so both need toggle_from.")
                          .arg(keyOf(spec.command)));
        // Polling would send it over and over.
        const auto readsIt = [&](const Point &point) {
            return profile.can->requestBase + quint32(point.source.address) == spec.canRequestId;
        };
        if (profile.can && std::ranges::any_of(profile.points, readsIt))
            file.fail("commands", Tr::tr("\"%1\" has the same frame as the read of a point.")
                                      .arg(keyOf(spec.command)));
    }
}

void readRelations(Profile &profile, const JsonReader &part)
{
    const QStringList modes{"stop", "manual", "auto", "test"};
    for (const QString &mode : part.words("modes")) {
        if (!modes.contains(mode))
            part.fail("modes", notAllowedText(mode, modes));
        profile.modes[mode] = pointNamed(profile, "mode." + mode, part, "modes");
    }
    for (const QString &id : part.words("together"))
        profile.together << pointNamed(profile, id, part, "together");
    for (const QString &id : part.words("signs_of_life"))
        profile.signsOfLife << pointNamed(profile, id, part, "signs_of_life");
    for (const JsonReader &entry : part.objects("landmarks")) {
        entry.allowOnly({"point", "from", "to"});
        if (profile.can)
            entry.fail({}, Tr::tr("is for Modbus."));
        const double lowest = entry.number("from", -1e9, 1e9);
        profile.landmarks << Profile::Landmark{
            pointNamed(profile, entry.text("point").toLower(), entry, "point"), lowest,
            entry.number("to", lowest, 1e9)};
    }
}

} // namespace

Profile loadProfile(const JsonReader &file, const JsonReader &chosenOptions)
{
    file.checkVersion(1);
    file.allowOnly({"version", "id", "name", "family", "description", "include", "modbus", "can",
                    "options", "points", "modes", "together", "signs_of_life", "commands", "tables",
                    "alarm_lists", "landmarks", "second_hand", "all_ones_is_no_data"});
    Profile profile{file.text("id").toLower(),
                    file.text("name"),
                    file.text("family", file.text("id")).toLower(),
                    {file.text("description", {}).toUtf8()}};
    const QList<JsonReader> parts = partsOf(file);

    for (const JsonReader &part : parts) {
        readBus(profile, part);
        readOptions(profile, part, chosenOptions);
        profile.isSecondHand = part.flag("second_hand", profile.isSecondHand);
        for (const char *key : {"alarm_lists", "landmarks", "second_hand", "all_ones_is_no_data"})
            profile.isOfFirstFormat = profile.isOfFirstFormat && !part.has(key);
    }
    QStringList optionKeys;
    for (const ProfileOption &option : std::as_const(profile.options))
        optionKeys << option.key;
    if (optionKeys.isEmpty() && !chosenOptions.keys().isEmpty())
        chosenOptions.fail(chosenOptions.keys().first(),
                           Tr::tr("%1 has no options.").arg(profile.id));
    chosenOptions.allowOnly(optionKeys);

    static const JsonReader vocabulary = sharedFile("vocabulary");
    PointLoader points(profile, vocabulary, parts);
    for (const JsonReader &part : parts) {
        for (const JsonReader &row : part.objects("points"))
            points.addRow(row);
        for (const JsonReader &list : part.objects("alarm_lists"))
            points.addAlarmList(list);
    }
    if (profile.points.isEmpty())
        file.fail("points", Tr::tr("must not be empty."));
    points.addReservedBits(file.object("can").object("alarm_frames"));

    for (const JsonReader &part : parts)
        readRelations(profile, part);
    // A controller that answers has a supply.
    if (profile.has("battery.voltage"))
        profile.signsOfLife << profile.indexOf("battery.voltage");
    for (const JsonReader &part : parts) {
        for (const JsonReader &entry : part.objects("commands"))
            readCommand(profile, points.withOptions(entry));
    }
    checkSharedCoils(profile, file);
    std::ranges::sort(profile.commands, {}, &CommandSpec::command);
    return profile;
}
