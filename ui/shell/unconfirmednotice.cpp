#include "ui/shell/unconfirmednotice.h"

#include "support/timetext.h"
#include "ui/shell/alarmbanner.h"
#include "ui/sitedocument.h"
#include "ui/style/canvas.h"
#include "ui/style/icons.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>

namespace {

class NoticeText : public StripButton
{
public:
    explicit NoticeText(const SiteDocument &document)
        : StripButton("unconfirmed")
        , m_document(document)
    {
    }

    void setEntry(const Outcomes::Entry &entry, qsizetype earlier)
    {
        const CommandResult &result = entry.result;
        m_name = m_document.settings().nameOf(entry.gensetId);
        m_outcome = Tr::tr("%1: %2").arg(textOf(result.command), textOf(result.outcome));
        m_more = "  " + result.time.toLocalTime().toString("HH:mm")
                 + (earlier > 0 ? "  +" + QString::number(earlier) : QString());
        setAccessibleName(m_name + "  ·  " + m_outcome);
        setAccessibleDescription(timeText(result.time.toMSecsSinceEpoch()) + "  "
                                 + result.reason());
        setToolTip(plainToolTip(accessibleName() + '\n' + accessibleDescription()));
        QFont face = font();
        face.setBold(true);
        setFixedWidth(
            std::max(scaled(160), QFontMetrics(face).horizontalAdvance(m_outcome) + scaled(12)));
        update();
    }

private:
    void paint(Canvas &canvas) override
    {
        const QColor ink = inkOn(Mark::Blind);
        const double room = canvas.width - 9;
        canvas.write({9, 2, room, 20}, m_outcome, TypeSize::body, ink, Qt::AlignLeft, true);
        const double nameRoom = room - canvas.widthOf(m_more, TypeSize::caption);
        canvas.write({9, 21, room, 17},
                     canvas.fitted(m_document.shortNames(), m_name, nameRoom, TypeSize::caption)
                         + m_more,
                     TypeSize::caption, ink);
    }

    const SiteDocument &m_document;
    QString m_name;
    QString m_outcome;
    QString m_more;
};

} // namespace

UnconfirmedNotice::UnconfirmedNotice(SiteDocument &document, QWidget *parent)
    : QFrame(parent)
{
    setObjectName("notice");
    setFixedHeight(scaled(40));
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    auto *text = new NoticeText(document);
    QPushButton *dismiss = createButton("dismiss", {});
    dismiss->setIcon(iconOf(Icon::Close, inkOn(Mark::Blind)));
    dismiss->setIconSize({scaled(18), scaled(18)});
    dismiss->setAccessibleName(Tr::tr("Dismiss"));
    dismiss->setToolTip(Tr::tr("Dismiss"));
    dismiss->setFocusPolicy(Qt::TabFocus);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, scaled(3), 0);
    layout->setSpacing(0);
    layout->addWidget(text);
    layout->addWidget(dismiss);

    Outcomes &outcomes = document.outcomes();
    const auto refresh = [this, text, &outcomes] {
        const QList<Outcomes::Entry> &entries = outcomes.unconfirmed();
        if (!entries.isEmpty())
            text->setEntry(entries.last(), entries.size() - 1);
        setHidden(entries.isEmpty());
    };
    connect(&outcomes, &Outcomes::changed, this, refresh);
    connect(dismiss, &QPushButton::clicked, &outcomes, &Outcomes::dismissNewest);
    connect(text, &QAbstractButton::clicked, this, [this, &outcomes] {
        emit pageWanted("genset:" + outcomes.unconfirmed().last().gensetId);
    });
    refresh();
}
