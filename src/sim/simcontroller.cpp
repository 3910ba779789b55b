#include "sim/simcontroller.h"

#include "sim/machinereadings.h"

#include <QDataStream>
#include <QtEndian>

#include <algorithm>
#include <array>
#include <cmath>

namespace {

// Of the functions from 01 on.
constexpr std::array readAreas{Area::Coil, Area::DiscreteInput, Area::Register,
                               Area::InputRegister};
constexpr quint8 writeSingleCoil = 5;
constexpr quint8 writeSingleRegister = 6;

enum class Refusal : char { Function = 1, Address, Value, DeviceFailure };

constexpr quint16 noData = 32766;
constexpr int mostCommandsKept = 1000;

QByteArray exception(quint8 function, Refusal refusal)
{
    return QByteArray(1, char(function | 0x80)) + char(refusal);
}

void encode(const Point &point, std::optional<double> value, const Block &block,
            QList<quint16> &words)
{
    const int at = point.source.wordIn(block);
    const qint64 raw = std::llround(value.value_or(0) / point.ratio);
    const bool isMissing = !value && point.hasNoDataCodes;
    QList<quint16> own{isMissing ? noData : quint16(raw)};
    if (point.type == PointType::Bit) {
        own = {quint16(words[at] | (raw != 0 ? 1 << point.source.bitInWord() : 0))};
    } else if (point.byteShift) {
        own = {quint16(words[at] | (raw & 0xFF) << *point.byteShift)};
    } else if (point.words() == 2) {
        const bool isCounter = point.type == PointType::Counter;
        const auto high =
            isMissing ? noData : quint16(isCounter ? raw / point.counterBase : raw >> 16);
        const auto low = quint16(isCounter ? raw % point.counterBase : raw);
        own = point.highWordFirst ? QList{high, low} : QList{low, high};
    }
    // Another master may ask for one half of a pair.
    for (int i = std::max(0, -at); i < own.size() && at + i < words.size(); ++i)
        words[at + i] = own[i];
}

} // namespace

SimController::SimController(const GensetSettings &settings, const Clock &clock, double speed)
    : m_settings(settings)
    , m_profile(settings.modelProfile())
    , m_machine(m_profile, settings.rated)
    , m_clock(clock)
    , m_speed(speed)
    , m_advancedTo(clock.now())
{
}

Machine &SimController::machine()
{
    const Millis now = m_clock.now();
    m_machine.advance(toSeconds(now - std::exchange(m_advancedTo, now)) * m_speed);
    return m_machine;
}

void SimController::setFault(Fault fault, int every)
{
    m_faults.clear();
    addFault(fault, every);
}

void SimController::addFault(Fault fault, int every)
{
    if (fault != Fault::None)
        m_faults << Strike{fault, every};
}

void SimController::removeFault(Fault fault)
{
    m_faults.removeIf([fault](const Strike &strike) { return strike.fault == fault; });
}

bool SimController::has(Fault fault) const
{
    return std::ranges::count(m_faults, fault, &Strike::fault) > 0;
}

Fault SimController::nextFault()
{
    Fault first = Fault::None;
    for (Strike &strike : m_faults) {
        const bool isDue = strike.requests++ % strike.every == 0;
        if (isDue && first == Fault::None && !isHabit(strike.fault))
            first = strike.fault;
    }
    return first;
}

QList<quint16> SimController::wordsOf(const Block &block)
{
    QHash<QString, double> readings = readingsOf(machine());
    readings.insert(m_pinned);
    QList<quint16> words(block.wordCount());
    for (const Point &point : m_profile->points) {
        const Block own = point.block();
        if (own.area != block.area || own.end() <= block.start || own.start >= block.end())
            continue;
        const auto reading = readings.constFind(point.id);
        encode(point, reading == readings.cend() ? std::nullopt : std::optional(*reading), block,
               words);
    }
    for (auto written = m_written.begin();
         block.area == Area::Register && written != m_written.end(); ++written) {
        if (block.covers({Area::Register, written.key()}))
            words[written.key() - block.start] = written.value();
    }
    return words;
}

// Of the part of the map that the block begins in: points far apart have a hole between them. Older
// firmware lacks the last three coils and the last third of the registers.
int SimController::mapEnd(const Block &block, Fault fault) const
{
    constexpr int widestReservedRun = 500;
    const Area area = block.area;
    int end = 0;
    for (const Point &point : m_profile->points) {
        if (point.source.area == area && point.source.address < block.end() + widestReservedRun)
            end = std::max(end, point.block().end());
    }
    if (fault != Fault::ShortMap && fault != Fault::SilentEnd)
        return end;
    return holdsBits(area) ? end - 3 : end * 2 / 3;
}

SimController::Answer SimController::answerModbus(const QByteArray &pdu)
{
    if (onRequest)
        onRequest(pdu.startsWith(writeSingleCoil) || pdu.startsWith(writeSingleRegister));
    const Fault fault = nextFault();
    if (fault == Fault::Dead || pdu.isEmpty())
        return {};

    quint8 function = 0;
    quint16 start = 0;
    quint16 argument = 0;
    QDataStream(pdu) >> function >> start >> argument;
    const bool isRead = function >= 1 && function <= readAreas.size();
    const Area area = isRead ? readAreas.at(function - 1) : Area::Register;
    QByteArray data = exception(function, Refusal::Function);
    if (fault == Fault::Exception)
        data = exception(function, Refusal::DeviceFailure);
    else if (fault == Fault::RefuseAll)
        data = exception(function, Refusal::Address);
    else if (function == writeSingleCoil && pdu.size() == 5)
        data = writeCoil(pdu, start, argument);
    else if (function == writeSingleRegister && pdu.size() == 5
             && m_profile->modbus.writesRegisters)
        data = writeRegister(pdu, start, argument);
    else if (isRead && pdu.size() == 5
             && (area < Area::CanFrame || mapEnd({area, 0xFFFF}, Fault::None) > 0))
        data = read(function, {area, start, argument}, fault);
    if (fault == Fault::FalseException)
        data = exception(function, Refusal::DeviceFailure);
    const bool isSilent =
        fault == Fault::Lost || (fault == Fault::NoCoils && isRead && holdsBits(area))
        || (fault == Fault::SilentEnd && data == exception(function, Refusal::Address));
    return {isSilent ? QByteArray() : data, 0, fault};
}

QByteArray SimController::read(quint8 function, const Block &block, Fault fault)
{
    if (onRead)
        onRead(block);
    const bool coils = holdsBits(block.area);
    if (block.count < 1 || block.count > (coils ? 2000 : m_profile->modbus.mostRegisters))
        return exception(function, Refusal::Value);
    if (block.end() > mapEnd(block, fault))
        return exception(function, Refusal::Address);

    const QList<quint16> words = fault == Fault::Blank ? QList<quint16>() : wordsOf(block);
    QByteArray data(block.byteCount(), '\0');
    if (coils) {
        for (int i = 0; i < words.size(); ++i)
            data[i / 8] = char(data[i / 8] | words[i] << i % 8);
    } else {
        qToBigEndian<quint16>(words.constData(), words.size(), data.data());
    }
    return QByteArray(1, char(function)) + char(data.size()) + data;
}

QByteArray SimController::writeCoil(const QByteArray &pdu, int coil, int value)
{
    if (value != 0xFF00 && value != 0x00FF)
        return value == 0 ? pdu : exception(writeSingleCoil, Refusal::Value);

    // A toggle coil is whichever of its two commands fits the present state.
    const QHash<QString, double> readings = readingsOf(machine());
    const auto holds = [&](const Condition &condition) {
        return condition.values.contains(
            int(readings.value(m_profile->points[condition.point].id)));
    };
    for (const CommandSpec &spec : m_profile->commands) {
        if (spec.address == coil && std::ranges::all_of(spec.toggleFrom, holds)) {
            receive(spec.command);
            return pdu;
        }
    }
    return exception(writeSingleCoil, Refusal::Address);
}

QByteArray SimController::writeRegister(const QByteArray &pdu, int address, quint16 value)
{
    receive(Command::WriteRegister);
    if (address >= mapEnd({Area::Register, address}, Fault::None))
        return exception(writeSingleRegister, Refusal::Address);
    m_written[address] = value;
    return pdu;
}

SimController::Answer SimController::answerCan(quint32 frameId)
{
    const std::optional<Profile::Can> &can = m_profile->can;
    if (!can)
        return {};
    const Block block{Area::CanFrame, int(frameId - can->requestBase)};
    const auto spec = std::ranges::find(m_profile->commands, frameId, &CommandSpec::canRequestId);
    const bool isCommand = spec != m_profile->commands.cend();
    if (!isCommand && std::ranges::count(m_profile->points, block, &Point::block) == 0)
        return {};
    const Fault fault = nextFault();
    if (fault == Fault::Dead)
        return {};

    Answer answer{QByteArray(block.byteCount(), '\0'), can->replyBase + quint32(block.start),
                  fault};
    if (isCommand) {
        answer.canId = spec->canReplyId;
        answer.data[0] = char(receive(spec->command) ? spec->canSuccess : 0);
    } else {
        if (onRead)
            onRead(block);
        const QList<quint16> words = fault == Fault::Blank ? QList<quint16>() : wordsOf(block);
        qToLittleEndian<quint16>(words.constData(), words.size(), answer.data.data());
    }
    return fault == Fault::Lost ? Answer{} : answer;
}

bool SimController::receive(Command command)
{
    if (m_commands.size() == mostCommandsKept)
        m_commands.removeFirst();
    m_commands << command;
    if (onCommand)
        onCommand(command);
    machine().setSlowBreaker(has(Fault::SlowBreaker));
    return command == Command::WriteRegister || machine().press(command);
}
