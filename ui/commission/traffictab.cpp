#include "ui/commission/traffictab.h"

#include "support/jsonfile.h"
#include "ui/dialogs/prompts.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>

namespace {

class TrafficModel : public ListModel
{
public:
    TrafficModel(const TrafficLog &log, QObject *parent)
        : ListModel({Tr::tr("Time"), Tr::tr("Direction"), Tr::tr("Reply time"), Tr::tr("Hex"),
                     Tr::tr("Meaning")},
                    parent)
        , m_log(log)
    {
    }

    int rowCount(const QModelIndex & = {}) const override { return int(m_rows.size()); }

    void setFilter(const QString &words, bool onlyFaults)
    {
        m_words = words.simplified();
        m_onlyFaults = onlyFaults;
        beginResetModel();
        m_rows = matchingSince(0);
        endResetModel();
    }

    /// Returns whether rows were added.
    bool catchUp()
    {
        const QList<TrafficRow> fresh = matchingSince(m_seen);
        if (fresh.isEmpty())
            return false;
        if (const auto excess = int(m_rows.size() + fresh.size() - TrafficLog::mostRows);
            excess > 0) {
            beginRemoveRows({}, 0, excess - 1);
            m_rows.remove(0, excess);
            endRemoveRows();
        }
        beginInsertRows({}, rowCount(), rowCount() + int(fresh.size()) - 1);
        m_rows << fresh;
        endInsertRows();
        return true;
    }

private:
    QList<TrafficRow> matchingSince(qint64 seen)
    {
        QList<TrafficRow> matching;
        const QList<TrafficRow> &all = m_log.rows();
        for (qsizetype i = std::max(qint64(0), all.size() - (m_log.total() - seen)); i < all.size();
             ++i) {
            if (matchesFilter(all[i], m_words, m_onlyFaults))
                matching << all[i];
        }
        m_seen = m_log.total();
        return matching;
    }

    QString text(int row, int column) const override
    {
        return m_log.decoder().cellOf(m_rows[row], column);
    }

    QVariant look(int row, int column, int role) const override
    {
        if (role == ListTable::markRole && column == columnCount() - 1 && m_rows[row].isFault)
            return int(Mark::Blind);
        return role == ListTable::alarmStateRole ? int(AlarmState::Acknowledged) : QVariant();
    }

    const TrafficLog &m_log;
    QList<TrafficRow> m_rows;
    qint64 m_seen = 0;
    QString m_words;
    bool m_onlyFaults = false;
};

} // namespace

TrafficTab::TrafficTab(const ToolTarget &target)
{
    TrafficLog &log = target.document.trafficOf(target.linkId);
    log.retranslate();
    auto *model = new TrafficModel(log, this);
    auto *table = new ListTable;
    table->setModel(model);
    styleTable(table, Tr::tr("Traffic"), {110, 76, 88, 330});
    table->setEmptyText(Tr::tr("No frames yet") + '\n'
                        + Tr::tr("Frames appear while a genset is polled or a tool runs."));

    QLineEdit *search = createSearchBox();
    search->setPlaceholderText(Tr::tr("Words, bytes, or an address such as #2"));
    auto *onlyFaults = new QCheckBox(Tr::tr("Faults only"));
    onlyFaults->setObjectName("faults");
    remember(onlyFaults);
    auto *pause = new QCheckBox(Tr::tr("Pause"));
    pause->setObjectName("pause");
    QPushButton *clear = createButton("clear", Tr::tr("Empty the list"));
    QPushButton *save = createButton("saveCapture", Tr::tr("Save a capture…"));
    auto *tools = new QHBoxLayout;
    tools->addWidget(search, 1);
    for (QWidget *tool : QList<QWidget *>{onlyFaults, pause, clear, save})
        tools->addWidget(tool);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(tools);
    layout->addWidget(table, 1);
    layout->addWidget(
        createLabel(Tr::tr("The last %1 frames are kept, also while another page is open.")
                        .arg(TrafficLog::mostRows),
                    "hint"));

    const auto filter = [=] {
        model->setFilter(search->text(), onlyFaults->isChecked());
        table->scrollToBottom();
    };
    connect(search, &QLineEdit::textChanged, this, filter);
    connect(onlyFaults, &QCheckBox::toggled, this, filter);
    connect(clear, &QPushButton::clicked, this, [&log, filter] {
        log.clear();
        filter();
    });
    connect(save, &QPushButton::clicked, this, [this, &log] {
        askForFile(this, "capture.log", [this, text = log.capture().toText()](const QString &path) {
            writeFile(path, text);
            tellSaved(this, path);
        });
    });
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [=, this] {
        if (isVisible() && !pause->isChecked() && model->catchUp())
            table->scrollToBottom();
    });
    timer->start(400ms);
}
