#include "ui/genset/gensetheader.h"

#include "genset/snapshot.h"
#include "support/timetext.h"
#include "ui/sitedocument.h"
#include "ui/style/canvas.h"
#include "ui/widgets/liveview.h"

GensetHeader::GensetHeader(SiteDocument &document, const Genset &genset)
    : m_document(document)
    , m_genset(genset)
{
    setObjectName("gensetHeader");
    setFixedHeight(scaled(84));
    setMinimumWidth(scaled(400));
    followDesk(this, document.desk(), {&genset}, [this] { refresh(); });
}

void GensetHeader::refresh()
{
    const QString dot = "  ·  ";
    const Profile &profile = m_genset.profile();
    const Headline headline = Headline::of(m_genset);
    Texts texts{m_genset.name(), profile.name, headline.text, headline.severity};
    if (!profile.modes.isEmpty())
        texts.model += dot + textOf(m_genset.mode());
    if (m_genset.isOnline()) {
        QStringList state = runningDelaysOf(m_genset);
        if (const QString own = stateAndDelayText(m_genset); own != headline.text)
            state.prepend(own);
        texts.state = state.join(dot);
        texts.areRemarksGrave = !headline.remarks.isEmpty();
        texts.remarks = texts.areRemarksGrave ? headline.remarks.join(dot)
                                              : situationText(m_genset).replace("  ", dot);
    } else {
        texts.state = Tr::tr("State unknown");
    }
    const std::optional<Millis> readAt = m_genset.value("engine.state").readAt;
    texts.age =
        Tr::tr("Data age") + ' ' + (readAt ? ageText(m_genset.clock().now() - *readAt) : "--");

    setAccessibleName(m_genset.name() + ": " + stateText(m_genset));
    setAccessibleDescription(QStringList{texts.headline, texts.state, texts.remarks}.join('\n'));
    if (std::exchange(m_texts, texts) != texts)
        update();
}

void GensetHeader::paintEvent(QPaintEvent *event)
{
    Canvas canvas(this, event);
    const Theme &theme = canvas.theme;
    const std::optional<Mark> mark = markOf(m_texts.severity);
    const bool isActive = m_texts.severity == Severity::Active;
    canvas.box({0, 0, canvas.width, canvas.height}, mark ? theme.wash(*mark) : theme.card,
               mark ? colourOf(*mark) : theme.line);
    const double right = canvas.width - 12;

    constexpr double namePixels = 26;
    const double modelWidth = canvas.widthOf(m_texts.model, TypeSize::body) + 2;
    const double nameRoom = right - 26 - modelWidth;
    canvas.write(
        {12, 2, nameRoom, 34},
        canvas.fitted(m_document.shortNames(), m_texts.name, nameRoom, 0.75 * namePixels, true),
        namePixels, theme.text, Qt::AlignLeft, true);
    canvas.caption({right - modelWidth, 4, modelWidth, 34}, m_texts.model, Qt::AlignRight);

    const QRectF line(12, 37, right - 12, 24);
    const QRectF chip = canvas.chip(line, m_texts.headline.toUpper(), TypeSize::value,
                                    mark       ? colourOf(*mark)
                                    : isActive ? theme.accent
                                               : theme.track,
                                    mark       ? inkOn(*mark)
                                    : isActive ? theme.card
                                               : theme.text);
    canvas.write(line.adjusted(chip.width() + 10, 0, 0, 0), m_texts.state, TypeSize::body,
                 theme.text);

    const double ageWidth = canvas.widthOf(m_texts.age, TypeSize::fine) + 2;
    canvas.write({right - ageWidth, 63, ageWidth, 18}, m_texts.age, TypeSize::fine, theme.muted,
                 Qt::AlignRight);
    const Mark remarkMark = mark == Mark::Critical ? Mark::Critical : Mark::High;
    canvas.write({12, 63, right - ageWidth - 20, 18}, m_texts.remarks, TypeSize::body,
                 m_texts.areRemarksGrave ? theme.ink(remarkMark) : theme.muted, Qt::AlignLeft,
                 m_texts.areRemarksGrave);
}
